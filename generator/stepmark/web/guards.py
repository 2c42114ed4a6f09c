"""What keeps exam papers from other users, other sites and other folders."""

from __future__ import annotations

import hmac
import json
import re
from typing import Any

from flask import Flask, Response, abort, request

from stepmark.core import limits
from stepmark.core.errors import Place, error

LOOPBACK = "127.0.0.1"
# Room for the form around the largest file.
REQUEST_BYTES = limits.ROSTER_BYTES + 100_000
_LONGEST_SETTING = 300
_POLICY = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'"
# The files of the page that asks for the link.
_PUBLIC = ("/static/site.css", "/static/icon.svg")
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    # With no-referrer a browser would send the page's own forms with `Origin: null`.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


def guard(app: Flask, token: str, port: int) -> None:
    """Refuse any request that does not name this server, come from its own pages, and carry the token."""
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")}
    # A browser shares cookies between ports, and two folders may be served at once.
    cookie = f"stepmark-{port}"
    app.config.update(MAX_CONTENT_LENGTH=REQUEST_BYTES, MAX_FORM_MEMORY_SIZE=REQUEST_BYTES)

    def is_token(offered: str | None) -> bool:
        return hmac.compare_digest((offered or "").encode(errors="replace"), token.encode())

    @app.before_request
    def admit() -> Response | None:
        host, reading = request.headers.get("Host", "").lower(), request.method in ("GET", "HEAD")
        own = f"http://{host}"
        linked = reading and is_token(request.args.get("token"))
        if (
            host not in hosts
            or request.headers.get("Origin", own if reading else "") != own
            or (request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin") and not linked)
            or not (linked or is_token(request.cookies.get(cookie)) or request.path in _PUBLIC)
        ):
            # Not an ordinary page, which would show the folder's name.
            return Response(app.jinja_env.get_template("locked.html.j2").render(), 403)
        return None

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        # A browser's own PDF viewer does not start under the policy.
        if response.mimetype != "application/pdf":
            response.headers["Content-Security-Policy"] = _POLICY
        if response.status_code != 403 and is_token(request.args.get("token")):
            response.set_cookie(cookie, token, httponly=True, samesite="Strict")
        return response


def uploaded(field: str) -> tuple[str, bytes] | None:
    """A file's bytes, and a name for messages. The name is never used as a path."""
    file = request.files.get(field)
    if not file or not file.filename:
        return None
    data = file.read(limits.ROSTER_BYTES + 1)
    if len(data) > limits.ROSTER_BYTES:
        abort(413)
    return re.split(r"[\\/]", file.filename)[-1][:100], data


def way_back() -> str:
    """The address in the request's `back`, if it is one of this site's."""
    back = request.values.get("back", "")
    return back if re.fullmatch(r"/(?![/\\])\S{0,500}", back) else ""


def changed_fields() -> dict[str, str]:
    """The fields of settings that differ from what their page showed, so that an old tab undoes no newer change."""
    changed = {}
    for key, shown in request.form.items():
        if key.startswith("was.") and (values := request.form.getlist(name := key.removeprefix("was."))):
            # In a row of several boxes, an empty one is 0.
            text = ", ".join(value.strip() or "0" for value in values) if values[1:] else values[0].strip()
            if len(text) > _LONGEST_SETTING:
                raise error(Place(), f"a setting may have {_LONGEST_SETTING} characters")
            if text != shown:
                changed[name] = text
    return changed


def typed_count(field: str, least: int) -> int:
    """A form's number of sets or spares."""
    text = request.form.get(field, "").strip() or "0"
    if not (text.isdecimal() and len(text) < 9 and least <= int(text) <= limits.STUDENTS):
        raise error(Place(), f"the number of {field} should be from {least} to {limits.STUDENTS}")
    return int(text)


def typed(field: str) -> str:
    """A form's text with \\n line ends, no longer than a file may be."""
    text = re.sub(r"\r\n?", "\n", request.form.get(field, ""))
    if len(text.encode()) > limits.FILE_BYTES:
        abort(413)
    return text


def typed_object(field: str) -> dict[str, Any]:
    """A field that holds a JSON object."""
    try:
        value = json.loads(typed(field) or "{}")
    except (ValueError, RecursionError):
        abort(400)
    return value if isinstance(value, dict) else abort(400)

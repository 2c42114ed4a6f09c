"""The token, Host, Origin, paths, limits on uploads, and escaping."""

import io
import json
import re
import socket
import zipfile

import pytest

from stepmark.core import limits
from stepmark.core.errors import StepmarkError
from stepmark.web.server import serving
from stepmark.web.site import Workers
from tests.support import write
from tests.web.small_course import EXAM, HOSTILE, ORIGIN, PORT, TOGETHER, TOKEN, finished, version_in, words

pytestmark = TOGETHER
SECRET = "id: secret\nmarks: 2\ntext: Not for this page.\nanswer: No.\n"


def link(source, target):
    try:
        source.symlink_to(target, target.is_dir())
    except OSError:
        pytest.skip("this account may not make links")


def test_no_route_answers_without_the_token(app):
    stranger = app.test_client()
    for rule in app.url_map.iter_rules():
        for method in rule.methods:
            address = rule.rule.replace("<path:filename>", "site.js")
            response = stranger.open(address, method=method, base_url=ORIGIN, headers={"Origin": ORIGIN})
            assert (address, response.status_code) == (address, 403)
    assert "work" not in stranger.get("/", base_url=ORIGIN).text


@pytest.mark.parametrize("token", ["", "wrong", TOKEN[:-1], TOKEN + "x", "ü"])
def test_a_wrong_token_gets_no_cookie(app, token):
    response = app.test_client().get("/", base_url=ORIGIN, query_string={"token": token})
    assert (response.status_code, response.headers.get("Set-Cookie")) == (403, None)


def test_the_link_opens_every_page_after_it(app):
    visitor = app.test_client()
    first = visitor.get(f"/?token={TOKEN}", base_url=ORIGIN)
    assert {"HttpOnly", "SameSite=Strict"} <= set(first.headers["Set-Cookie"].split("; "))
    assert TOKEN not in first.text
    assert visitor.get("/write", base_url=ORIGIN).status_code == 200


@pytest.mark.parametrize(
    "host", ["other.example", f"other.example:{PORT}", f"localhost.other.example:{PORT}", "localhost:1"]
)
def test_another_host_is_refused_even_with_the_token(client, host):
    client.environ_base.pop("HTTP_ORIGIN")
    assert client.get(f"/?token={TOKEN}").status_code == 200
    response = client.get(f"/?token={TOKEN}", headers={"Host": host})
    assert (response.status_code, response.headers.get("Set-Cookie")) == (403, None)


@pytest.mark.parametrize(
    "origin", [None, "null", "http://other.example", "http://localhost:1", f"https://localhost:{PORT}"]
)
def test_only_its_own_pages_may_change_anything(client, folder, origin):
    client.environ_base.pop("HTTP_ORIGIN")
    address = f"/write/remove?file=questions/lever.yaml&token={TOKEN}"
    assert client.post(address, headers={"Origin": origin} if origin else {}).status_code == 403
    assert (folder / "questions/lever.yaml").exists()
    assert client.post(address, headers={"Origin": ORIGIN}).status_code == 303


@pytest.mark.parametrize(
    "header", [{"Sec-Fetch-Site": "same-site"}, {"Sec-Fetch-Site": "cross-site"}, {"Origin": "null"}]
)
def test_another_site_cannot_read_with_the_cookie(client, header):
    assert client.get("/bank", headers=header).status_code == 403


def test_pages_are_not_cached_framed_or_fed_from_elsewhere(client):
    response = client.get("/")
    assert (response.headers["Cache-Control"], response.headers["X-Frame-Options"]) == ("no-store", "DENY")
    assert response.headers["Content-Security-Policy"].startswith("default-src 'self';")
    assert all(address.startswith("/") for address in re.findall(r'(?:src|href|action)="([^"]*)', response.text))


def test_it_listens_on_loopback_with_a_new_token_each_time(folder, worker):
    links, workers = [], Workers(worker, worker, worker, worker)
    for _ in range(2):
        with serving(folder, 0, workers=workers) as running:
            links.append(re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=([\w-]{32})", running.link)[1])
    assert links[0] != links[1]
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(StepmarkError, match="is in use"):
        serving(folder, taken.getsockname()[1], workers=workers).__enter__()


@pytest.mark.parametrize(
    "name",
    ["../secret.yaml", "questions/../../secret.yaml", "questions\\..\\..\\secret.yaml", "ABSOLUTE", "C:/secret.yaml",
     "questions/nul.yaml", "questions/lever.yaml:x", "questions/.hidden.yaml", "questions/a\0.yaml", "courses/101.yaml",
     "questions/run.py", "questions/" + "x" * 300 + ".yaml"],
)  # fmt: skip
def test_the_editor_keeps_to_the_questions_folder(client, folder, name):
    secret = write(folder.parent / "secret.yaml", SECRET)
    before = sorted(folder.parent.rglob("*"))
    form = {"file": name.replace("ABSOLUTE", str(secret)), "text": "id: x"}
    assert client.get("/write/edit", query_string=form).status_code == 404
    assert [client.post(f"/write/{action}", data=form).status_code for action in ("save", "remove", "preview")] == [
        404
    ] * 3
    assert (secret.read_text(), sorted(folder.parent.rglob("*"))) == (SECRET, before)


@pytest.mark.parametrize("name", ["../up", "a/b", "con", "COM¹", ".hidden", ""])
def test_an_id_cannot_choose_where_its_file_goes(client, name):
    response = client.post("/write/save", data={"text": f"id: {name}\n"})
    assert (response.status_code, "needs a name" in response.text) == (422, True)


def test_links_out_of_the_folder_are_not_followed(client, built):
    secret = write(built.parent / "outside/secret.yaml", SECRET)
    link(built / "questions/secret.yaml", secret)
    link(built / "elsewhere", secret.parent)
    (built / "output/test/answer-sheet.pdf").unlink()
    link(built / "output/test/answer-sheet.pdf", secret)
    assert "Not for this page" not in client.get("/bank?own=on").text
    for address in ("/write/edit?file=questions/secret.yaml", "/bank/question?id=secret", "/papers?folder=elsewhere"):
        assert client.get(address).status_code == 404
    assert client.get("/papers/file?folder=output/test&name=answer-sheet.pdf").status_code == 404
    assert b"Not for this page" not in client.get("/papers/zip?folder=output/test").data


def test_only_what_a_build_wrote_is_sent(client, built):
    secret = write(built.parent / "secret.yaml", SECRET)
    write(built / "output/test/notes.txt", SECRET)
    path = built / "output/test/manifest.json"
    manifest = json.loads(path.read_text("utf-8"))
    path.write_text(json.dumps(manifest | {"files": [*manifest["files"], "../../../secret.yaml", str(secret)]}))
    for name in ("notes.txt", "../../../secret.yaml", str(secret)):
        assert client.get("/papers/file", query_string={"folder": "output/test", "name": name}).status_code == 404
    assert b"Not for this page" not in client.get("/papers/zip?folder=output/test").data
    for address in (
        "/export/file?name=../test/manifest.json",
        "/static/../base.html.j2",
        "/paper/questions?exam=../secret.yaml",
    ):
        assert client.get(address).status_code == 404


@pytest.mark.parametrize("line", ["bank: [../../outside]", "avoid: [../../outside]", "course: ../outside/secret.yaml"])
def test_an_exam_file_cannot_lead_outside(client, folder, line):
    write(folder.parent / "outside/secret.yaml", SECRET)
    write(folder / EXAM, f"pattern: quiz\n{line}\n")
    for address in ("/paper/questions", "/paper/class", "/export"):
        assert "is outside the working folder" in client.get(f"{address}?exam={EXAM}").text


def test_uploads_and_text_have_limits(client):
    large = io.BytesIO(b"1" * (limits.ROSTER_BYTES + 1))
    response = client.post("/paper/class/read", data={"file": (large, "class.csv")})
    assert (response.status_code, "may have 20 MB" in response.text) == (413, True)
    assert client.post("/write/save", data={"text": "id: a\n" + "x" * limits.FILE_BYTES}).status_code == 413
    assert (
        client.post("/write/save", data={"text": "x"}, environ_overrides={"CONTENT_LENGTH": "999999999"}).status_code
        == 413
    )


@pytest.mark.parametrize("name", ["../../secret.png", "..\\secret.png", "NUL .png", "c:secret.png", "x" * 300])
def test_a_pictures_name_leads_nowhere_else(client, folder, name):
    assert client.get("/write/picture", query_string={"name": name}).status_code == 404


def test_no_uploaded_picture_is_dropped_without_a_word(client, folder):
    pictures = [(io.BytesIO(b"x"), f"{number}.png") for number in range(limits.UPLOADED_PICTURES + 1)]
    response = client.post("/import", data={"file": (io.BytesIO(b"Q {T}"), "bank.gift"), "pictures": pictures})
    assert "may come with 500 pictures" in words(response)
    assert not (folder / "imports").exists()


def test_a_small_workbook_that_unpacks_to_too_much(client, built):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for index in range(limits.ARCHIVE_PARTS + 1):
            archive.writestr(f"xl/{index}.xml", "")
    for address in ("/paper/class/read", "/mark/merge?folder=output/test"):
        response = client.post(address, data={"file": (io.BytesIO(packed.getvalue()), "../class.xlsx")})
        assert "class.xlsx This archive unpacks to more than" in words(response)
    assert not list(built.parent.rglob("*class.xlsx"))


def test_text_from_banks_and_rosters_stays_text(client, folder):
    quoted = f"'{HOSTILE}'"
    question = "".join(f"{key}: {quoted}\n" for key in ("subject", "topic", "text", "answer"))
    question += f"marks: 2\n# </textarea>{HOSTILE}"
    write(folder / "questions/odd.yaml", question)
    write(
        folder / "courses/odd.yaml",
        f"subject: {quoted}\nunits: [{{title: {quoted}, co: {quoted}, topics: [{quoted}]}}]",
    )
    write(folder / EXAM, f"course: odd\nsession: {quoted}\nsections: [{{marks: 2, title: {quoted}, questions: [odd]}}]")
    roster = f"Roll No,Name\n<img src=x>1,{HOSTILE}\n"
    form = {"text": roster, "session": HOSTILE, "version": version_in(client.get(f"/paper/class?exam={EXAM}"))}
    script = {"folder": "output/test", "student": "<img src=x>1", "question": "1a"}
    responses = [
        finished(client, client.post(f"/paper/class?exam={EXAM}", data=form)),
        *(
            client.get(address)
            for address in (
                "/",
                "/bank",
                "/bank/question?id=odd",
                "/write",
                "/export",
                "/mark/class?folder=output/test",
            )
        ),
        *(client.get(f"/paper/{step}?exam={EXAM}&question=odd") for step in ("questions", "swap", "class")),
        client.get("/write/edit?file=questions/odd.yaml"),
        client.get("/bank", query_string={"words": f'">{HOSTILE}'}),
        client.get("/mark/script", query_string=script),
        client.get("/mark/script", query_string=script | {"student": HOSTILE}),
        client.get("/mark/results?folder=output/test"),
        client.post("/paper/class/read", data={"text": roster}),
        client.post("/write/preview", data={"text": question}),
        client.post("/write/preview", data={"text": f"{quoted}: 1"}),
        client.post("/write/save", data={"file": "questions/odd.yaml", "text": HOSTILE, "version": "old"}),
    ]
    for response in responses:
        text = " ".join(map(str, response.json.values())) if response.is_json else response.text
        assert "&lt;script&gt;alert(1)" in text, response.request.url
        assert not re.search("(?i)<script>|<img src=x", text), response.request.url

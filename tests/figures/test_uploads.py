"""Pictures as lecturers have them become files that print."""

import io
import random

import pytest
from PIL import Image

from stepmark.core.errors import BadInput
from stepmark.figures.uploads import prepared

RED, WHITE = (255, 0, 0), (255, 255, 255)


def flag(size=(96, 48)):
    """Red in its top left quarter, and else white."""
    image = Image.new("RGB", size, WHITE)
    image.paste(RED, (0, 0, size[0] // 2, size[1] // 2))
    return image


def saved(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def corners(upload):
    image = Image.open(io.BytesIO(upload.data))
    assert (image.mode, dict(image.getexif())) == ("RGB", {})
    spots = ((4, 4), (image.width - 4, 4))
    return image.size, [tuple(255 * (level > 127) for level in image.getpixel(spot)) for spot in spots]


def sideways_photo():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Phone"
    return saved(flag().rotate(90, expand=True), "JPEG", exif=exif)


def clear_background():
    image = Image.new("RGBA", (96, 48), (0, 0, 0, 0))
    image.paste((*RED, 255), (0, 0, 48, 24))
    return saved(image, "PNG")


@pytest.mark.parametrize(
    "data",
    [
        *(saved(flag(), kind) for kind in ("PNG", "JPEG", "WEBP", "BMP", "GIF", "TIFF")),
        saved(flag().convert("CMYK"), "JPEG"),
        sideways_photo(),
        clear_background(),
    ],
    ids=["png", "jpeg", "webp", "bmp", "gif", "tiff", "cmyk", "sideways", "clear"],
)
def test_a_picture_comes_out_upright_and_on_white(data):
    upload = prepared(data)
    # 96 pixels are an inch on a screen.
    assert (corners(upload), upload.width) == (((96, 48), [RED, WHITE]), 25)


def test_a_huge_screenshot_is_cut_down_to_what_print_needs():
    upload = prepared(saved(flag((4000, 500)), "PNG"))
    assert (upload.suffix, corners(upload)[0], upload.width) == ("png", (2000, 250), 90)


def test_a_photograph_from_the_clipboard_is_kept_as_a_jpeg():
    noise = Image.frombytes("RGB", (500, 500), random.Random(1).randbytes(750_000))
    assert prepared(saved(noise, "BMP")).suffix == "jpg"


def test_a_picture_is_turned_to_the_right():
    assert corners(prepared(saved(flag(), "PNG"), "turn")) == ((48, 96), [WHITE, RED])


def test_whitening_keeps_a_line_and_takes_away_a_shadow():
    page = Image.linear_gradient("L").point(lambda level: 110 + level // 3)
    page.paste(30, (100, 0, 103, 256))
    image = Image.open(io.BytesIO(prepared(saved(page, "PNG"), "whiten").data))
    assert [image.getpixel(spot)[0] for spot in ((20, 9), (20, 250), (101, 9), (101, 250))] == [255, 255, 0, 0]


def test_what_is_left_out_is_said():
    animation = saved(flag(), "GIF", save_all=True, append_images=[flag().rotate(180)])
    assert "Only the first" in prepared(animation).remark
    assert "all white" in prepared(saved(Image.new("RGBA", (9, 9), (255, 255, 255, 0)), "PNG")).remark


def test_braces_in_an_svg_stay_its_text():
    source = '<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="20mm"><text>{{ x }}</text></svg>'
    upload = prepared(source.encode("utf-16"))
    assert (upload.suffix, upload.width, b"{{" in upload.data) == ("svg", 40, False)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "not a readable"),
        (saved(flag(), "PNG")[:70], "not a readable"),
        (b"\0\0\0\x18ftypheic", "HEIC"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04", "document"),
        (b'<svg xmlns="http://www.w3.org/2000/svg" onload="x()"/>', "script"),
        (saved(Image.new("1", (8000, 7000)), "TIFF", compression="group4"), "50 million pixels"),
    ],
    ids=["empty", "cut", "heic", "pdf", "word", "script", "vast"],
)
def test_what_is_no_usable_picture_is_refused_with_its_cause(data, cause):
    with pytest.raises(BadInput, match=cause):
        prepared(data)

from stepmark.files.saving import write_error


def test_a_write_error_with_no_number_still_says_why(tmp_path):
    assert "cannot be written (the disk was removed)" in str(write_error(tmp_path, OSError("the disk was removed")))

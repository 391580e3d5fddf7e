import pytest

from engine import cache


def test_editing_any_kernel_changes_the_cache_folder(tmp_path):
    for name in ("entry.py", "helper.py"):
        (tmp_path / name).write_text("x = 1")
    before = cache.folder(cache.Kernels(tmp_path, ("entry.py",), ""))
    assert cache.folder(cache.Kernels(tmp_path, ("entry.py",), "")) == before
    (tmp_path / "helper.py").write_text("x = 2")
    assert cache.folder(cache.Kernels(tmp_path, ("entry.py",), "")) != before


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.nbi", b""), ("a.1.nbc", b"machine"), ("a.1.nbc", b"mach\0\0\0\0code"), ("a.1.nbc", None)],
    ids=["empty", "cut short", "zeros", "missing"],
)
def test_a_damaged_cache_is_discarded_before_it_is_loaded(tmp_path, monkeypatch, name, content):
    monkeypatch.setenv("RIDEDESK_CACHE", str(tmp_path))
    kernels = cache.Kernels(tmp_path, (), "")
    files = cache.folder(kernels) / "numba"
    files.mkdir(parents=True)
    (files / "a.nbi").write_bytes(b"index")
    (files / "a.1.nbc").write_bytes(b"machine code")
    cache.mark_compiled(kernels)
    cache.discard_if_damaged(kernels)
    assert cache.is_compiled(kernels)

    if content is None:
        (files / name).unlink()
    else:
        (files / name).write_bytes(content)
    assert not cache.is_compiled(kernels)
    cache.discard_if_damaged(kernels)
    assert list(files.iterdir()) == []

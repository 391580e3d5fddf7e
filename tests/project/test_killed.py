import multiprocessing
import random
import shutil
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from ridedesk.project.backups import BackupReason, backups_of
from ridedesk.project.project import Project
from tests.days import DATE
from tests.project import shifts

KILLS, UPGRADES = 40, 20


@contextmanager
def killed_afterwards(target, *arguments):
    """Gives the other end of the pipe that is the target's last argument."""
    context = multiprocessing.get_context("spawn")
    if "forkserver" in multiprocessing.get_all_start_methods():  # Which spares each process its imports.
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload([shifts.__name__])
    ours, theirs = context.Pipe()
    process = context.Process(target=target, args=(*arguments, theirs))
    process.start()
    theirs.close()
    try:
        yield ours
        assert process.is_alive()
    finally:
        process.kill()
        process.join()


def last_said(screen, last):
    with screen, suppress(EOFError, OSError):
        while True:
            last = screen.recv()
    return last


def contents(project):
    return project.orders(DATE), project.customers(), project.plan(DATE)


def test_a_killed_process_leaves_the_last_finished_step_whole(path, tmp_path):
    chance, taken, cut_short = random.Random(1), 0, 0
    with Project.in_memory(path) as expected:
        for _ in range(KILLS):
            with killed_afterwards(shifts.work, path, taken) as screen:
                shown = screen.recv()
                if chance.random() < 0.5:  # A first step is slow, and would otherwise take most of the kills.
                    shown = screen.recv()
                time.sleep(chance.uniform(0, 0.04))
            cut_short += path.with_name(path.name + "-journal").exists()
            for number in range(taken, last_said(screen, shown) + 1):
                shifts.take_step(expected, number, tmp_path)
                taken += 1
            with Project.open(path) as project:
                assert not project.read_only
                if contents(project) != contents(expected):  # Stored, in the instant before it was shown.
                    shifts.take_step(expected, taken, tmp_path)
                    taken += 1
                assert contents(project) == contents(expected)
    assert cut_short, "No kill came in the middle of a transaction"


def test_an_upgrade_that_is_killed_leaves_a_whole_project_and_its_backup(tmp_path):
    def whole(project):
        day = project.day(DATE)
        return day, project.plan(DATE), project.revisions(DATE), day.kept_roads

    released, chance, cut_short = Path(__file__).with_name("formats") / "1.ridedesk", random.Random(1), 0
    with Project.in_memory(released) as upgraded:
        expected = whole(upgraded)
    for number in range(UPGRADES):
        old = shutil.copyfile(released, tmp_path / f"{number}.ridedesk")
        with killed_afterwards(shifts.upgrade, old, chance.randrange(150)) as screen, screen:
            screen.recv()
        cut_short += old.with_name(old.name + "-journal").exists()
        with Project.open(old) as project:
            assert (whole(project), project.read_only) == (expected, "")
        assert {backup.reason for backup in backups_of(old)} == {BackupReason.UPGRADE}
    assert cut_short, "No kill came in the middle of the upgrade"


def test_a_lock_holds_against_another_process_and_dies_with_it(path):
    with killed_afterwards(shifts.hold, path) as screen:
        assert screen.recv() == ""
        with Project.open(path) as second:
            assert second.read_only
    screen.close()
    assert len(list(path.parent.iterdir())) == 2
    with Project.open(path) as third:
        assert not third.read_only
    assert list(path.parent.iterdir()) == [path]

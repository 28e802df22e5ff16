import contextlib
import gc
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from pathlib import Path

import grpc
import pytest
from conftest import ENDLESS, EXAMPLE, SMALL

import biflow
from biflow import _connection, _private_server, _progress, _proto

PATIENCE = 120


def await_true(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def children(pid):
    lists = Path(f"/proc/{pid}/task").glob("*/children")
    return [int(child) for file in lists for child in file.read_text().split()]


def is_alive(pid):
    with contextlib.suppress(FileNotFoundError, ProcessLookupError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    return False


def private_server():
    return _private_server.connect({})


def newest_sweep():
    return private_server().ask("ListSweeps").sweeps[0]


@contextlib.contextmanager
def team_server(*flags, port=0):
    words = [sys.executable, "-m", "biflow", "serve", "--stop-with-stdin", f"--port={port}", *flags]
    environment = {**os.environ, "BIFLOW_TOKEN": "the-secret-of-the-team"}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(words, env=environment, text=True, **pipes) as server:
        yield int(server.stdout.readline().rpartition(":")[2]), environment["BIFLOW_TOKEN"]


def test_the_private_server_admits_only_its_token():
    server = private_server()
    assert server.address.startswith("127.0.0.1:")
    assert server._token.encode() not in Path(f"/proc/{server._process.pid}/cmdline").read_bytes()
    assert server._token not in os.environ.values()
    with pytest.raises(PermissionError, match="BIFLOW_TOKEN"):
        biflow.compare({1: 1}, {1: 1}, server=server.address)


def test_a_result_that_is_dropped_leaves_the_servers_memory(example):
    result = biflow.sweep(example[:20], no_assessment=True, **SMALL)
    sweep = newest_sweep()
    del result
    gc.collect()
    biflow.sweep(example[:10], no_assessment=True, **SMALL)
    with pytest.raises(biflow.BiflowError):
        private_server().ask("GetSweep", sweep_id=sweep.id)
    with pytest.raises(biflow.BiflowError):
        private_server().ask("GetNetwork", network_id=sweep.network_id)


def test_watching_ends_with_the_whole_result(example, result):
    *earlier, last = biflow.watch(example, **SMALL)
    assert earlier
    assert all(each.structure is None for each in earlier)
    assert last.landscape.equals(result.landscape)
    assert last.structure == result.structure


def test_leaving_the_loop_cancels_the_sweep(example):
    for so_far in biflow.watch(example, **ENDLESS):
        assert not so_far.complete
        break
    assert _proto.label(newest_sweep(), "state") == "cancelled"


def test_an_interrupt_keeps_the_best_so_far(example, tmp_path, monkeypatch):
    def interrupt_once_searching(_, sweep):
        if sweep.trials_done > 0:
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(_progress.Progress, "show", interrupt_once_searching)
    # A process in the background is started with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.warns(UserWarning, match="interrupted"):
        found = biflow.sweep(example, information=0, out=tmp_path, **ENDLESS)
    assert _proto.label(newest_sweep(), "state") == "cancelled"
    assert not found.complete
    assert biflow.load(tmp_path).landscape.equals(found.landscape)


def test_a_time_limit_ends_the_sweep_under_a_progress_bar(example, capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 0)
    found = biflow.sweep(example, trials=100_000, time_limit="1s", no_assessment=True)
    assert not found.complete
    assert "\r[" in capsys.readouterr().err


def test_a_server_that_is_not_there_gets_its_cure(example):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(ConnectionError, match="'biflow serve' runs there"):
            biflow.sweep(example, server=f"127.0.0.1:{deaf.getsockname()[1]}")


def test_a_token_leaves_the_machine_only_under_tls(monkeypatch):
    monkeypatch.setattr(grpc, "insecure_channel", lambda *_: pytest.fail("opened a channel"))
    with pytest.raises(ValueError, match="unencrypted"):
        _connection.Connection({"server": "lab.invalid:50051", "token": "secret"})


def test_a_teams_server_under_tls_and_through_a_restart(example, result, tmp_path, monkeypatch):
    key, certificate = tmp_path / "server.key", tmp_path / "server.pem"
    request = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=biflow"
    )
    names = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run([*request.split(), *names], check=True, capture_output=True)
    flags = ["--tls-cert", certificate, "--tls-key", key, "--data", tmp_path / "data"]
    monkeypatch.setattr(_connection.Connection, "patience_seconds", PATIENCE)
    with team_server(*flags) as (port, token):
        team = {"server": f"127.0.0.1:{port}", "tls_ca": certificate, "token": token}
        found = biflow.sweep(example, out=tmp_path / "out", **team, **SMALL)
        assert found.landscape.equals(result.landscape)
        followed, abandoned = (biflow.watch(example, **team, **ENDLESS) for _ in range(2))
        next(followed), next(abandoned)

    ends = []
    follower = threading.Thread(target=lambda: ends.append(list(followed)[-1]), daemon=True)
    with monkeypatch.context() as impatient:
        impatient.setattr(_connection.Connection, "patience_seconds", 0)
        with pytest.raises(ConnectionError, match=r"biflow sweeps watch \S+ --server"):
            list(abandoned)
    follower.start()
    with team_server(*flags, port=port):
        server = _connection.Connection(team)
        for sweep in server.ask("ListSweeps").sweeps:
            server.ask("CancelSweep", sweep_id=sweep.id)
        follower.join(PATIENCE)
    assert [end.complete for end in ends] == [False]


def test_a_private_server_that_dies_is_reported_and_replaced(example):
    running = biflow.watch(example, workers=1, **ENDLESS)
    next(running)
    dead = _private_server.connect({"workers": 1})
    dead._process.kill()
    dead._process.wait()
    with pytest.raises(ConnectionError, match="run the sweep again"):
        list(running)
    assert biflow.compare({1: 1}, {1: 1}, workers=1).ami == 1


def test_no_java_outlives_a_killed_caller(tmp_path):
    # The reader waits for ever on a pipe that nobody writes to.
    os.mkfifo(tmp_path / "silent")
    script = f"""
import biflow, threading
threading.Thread(target=biflow.sweep, args=[{str(tmp_path / "silent")!r}], daemon=True).start()
for so_far in biflow.watch({str(EXAMPLE)!r}, trials=100_000):
    print(flush=True)
    threading.Event().wait()
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as caller:
        assert caller.stdout.readline()
        started = children(caller.pid)
        caller.kill()
    assert len(started) == 2
    await_true(lambda: not any(map(is_alive, started)))


def test_without_java_the_error_says_how_to_get_it(tmp_path, monkeypatch):
    (tmp_path / "dirname").symlink_to("/usr/bin/dirname")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    with pytest.raises(biflow.BiflowError, match=r"^no Java was found; .*apt install"):
        biflow.compare({1: 1}, {1: 1}, workers=3)


def test_a_programs_own_stubs_stay_in_reach(tmp_path):
    (tmp_path / "biflow" / "v1").mkdir(parents=True)
    (tmp_path / "biflow" / "v1" / "biflow_pb2.py").touch()
    script = "from biflow.v1 import biflow_pb2; from biflow import sweep"
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)

"""Alertmanager speaks through an agent, with a token that may only announce, and a storm is one sentence."""

import json
import secrets
import socket
import urllib.error
import urllib.request

from bench import PROGRAM, SAMPLES, Bench, expect, free_port, wait_for

STORM = 500

with Bench() as bench:
    bench.run("amtool", "check-config", SAMPLES / "alertmanager/alertmanager.yml")
    agent, manager = f"127.0.0.1:{free_port()}", f"127.0.0.1:{free_port()}"
    snmp = f"127.0.0.1:{free_port(socket.SOCK_DGRAM)}"
    token = secrets.token_hex(16)
    token_file = bench.write("jukebox.token", token + "\n")
    sound = bench.folder / "sound.pcm"
    (bench.folder / "music").mkdir()
    settings = bench.adapt("alertmanager/snmpjukebox.toml", {"0.0.0.0:8161": agent, '"device"': f'"pipe:{sound}"'})
    bench.start("agent", PROGRAM, "serve", "music", "--config", settings, "--state", "state", "--listen", snmp)
    config = bench.adapt("alertmanager/alertmanager.yml", {
        "192.0.2.21:8161": agent, "/etc/prometheus/jukebox.token": token_file, "30s": "3s", "5m": "1s"})
    bench.start(
        "alertmanager", "prometheus-alertmanager", f"--config.file={config}", "--storage.path=notifications",
        f"--web.listen-address={manager}", "--cluster.listen-address=")
    http = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def call(method, url, body=None, headers=None):
        """The status and the body."""
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(url, data, {"Content-Type": "application/json"} | (headers or {}), method=method)
        try:
            with http.open(request, timeout=30) as reply:
                return reply.status, reply.read()
        except urllib.error.HTTPError as refusal:
            return refusal.code, refusal.read()

    def ask_agent(method, path, body=None):
        return call(method, f"http://{agent}/api/{path}", body, {"Authorization": f"Bearer {token}"})

    def announced():
        """The oldest first."""
        rows = json.loads(ask_agent("GET", "announcements?limit=200")[1])["items"]
        return [(row["text"], row["priority"], row["state"]) for row in reversed(rows)]

    def alert(name, instance, summary, severity="warning"):
        return {"labels": {"alertname": name, "instance": instance, "severity": severity}, "annotations": {"summary": summary}}

    def send(alerts):
        expect("Alertmanager takes the alerts", call("POST", f"http://{manager}/api/v2/alerts", alerts)[0], 200)

    def expect_next(claim, text, priority):
        expected.append((text, priority, "heard"))
        wait_for(claim, announced, expected)

    expected = []
    wait_for("the agent answers", announced, [])
    wait_for("Alertmanager is ready", lambda: call("GET", f"http://{manager}/-/ready")[0], 200)
    expect("the token changes nothing", ask_agent("PATCH", "zones/operations", {"mute": True})[0], 403)
    expect("the token asks for no song", ask_agent("POST", "zones/operations/requests", {"id": 1})[0], 403)
    expect("nobody announces without it", call("POST", f"http://{agent}/api/alertmanager", {"status": "firing"})[0], 401)

    disks = [alert("DiskFull", host, "A disk is full") for host in ("db-1", "db-2", "db-3")]
    send(disks)
    expect_next("a group's summary is spoken once", "A disk is full", "normal")
    expect("there is sound", any(sound.read_bytes()), True)
    send([disk | {"startsAt": "2020-01-01T00:00:00Z", "endsAt": "2020-01-01T01:00:00Z"} for disk in disks])
    expect_next("its end is spoken", "Resolved: A disk is full", "normal")

    send([alert("HostDown", f"host-{number:03}", f"Host {number} is down") for number in range(1, STORM + 1)])
    expect_next("a storm is one sentence", f"{STORM} HostDown alerts. The first: Host 1 is down", "normal")

    bench.run("snmpset", "-v2c", "-c", "private", snmp, "jbMute.0", "=", "true")
    send([alert("Fire", "rack-4", "Fire in rack 4", severity="critical")])
    expect_next("a critical alert is heard in a muted zone", "Fire in rack 4", "emergency")
    expect("no notification failed", "Notify" in bench.log("alertmanager"), False)

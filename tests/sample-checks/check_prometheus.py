"""Prometheus scrapes an agent through snmp_exporter, and each alert fires for its own cause."""

import json
import urllib.parse
import urllib.request

from bench import SAMPLES, Bench, expect, free_port, wait_for
from player import Player

with Bench() as bench:
    sample = SAMPLES / "prometheus"
    bench.adapt("prometheus/generator.yml", {})
    bench.run("prometheus-snmp-generator", "generate")
    expect("snmp.yml is what the generator makes", (sample / "snmp.yml").read_text(), (bench.folder / "snmp.yml").read_text())
    checked = bench.run("promtool", "check", "config", sample / "prometheus.yml").stdout
    expect("promtool accepts the settings and the rules", "8 rules found" in checked, True)

    player = Player(bench, {"lobby": "null", "patio": "pipe:missing/patio"})
    exporter, server = f"127.0.0.1:{free_port()}", f"127.0.0.1:{free_port()}"
    bench.start("exporter", "prometheus-snmp-exporter", f"--config.file={sample}/snmp.yml", f"--web.listen-address={exporter}")
    bench.adapt("prometheus/alerts.yml", {"30s": "1s", "for: 1m": "for: 1s", "for: 2m": "for: 1s", "> 120": "> 3", "> 3\n": "> 0\n"})
    config = bench.adapt("prometheus/prometheus.yml", {"192.0.2.21:161": player.address, "127.0.0.1:9116": exporter, "30s": "1s"})
    bench.start("prometheus", "prometheus", f"--config.file={config}", "--storage.tsdb.path=series", f"--web.listen-address={server}")
    http = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def query(expression):
        """The values, by zone."""
        with http.open(f"http://{server}/api/v1/query?query={urllib.parse.quote(expression)}", timeout=10) as reply:
            return {row["metric"].get("jbZoneName"): float(row["value"][1]) for row in json.load(reply)["data"]["result"]}

    def firing(alert):
        return set(query(f'ALERTS{{alertname="Jukebox{alert}",alertstate="firing"}}'))

    wait_for("an empty library fires", lambda: firing("LibraryEmpty"), {None})
    player.add_song("Music", 20)
    player.play_for_ever()
    player.request(1, "patio")
    player.set("auHwCtlVolume.0", 70)
    wait_for("the volume arrives", lambda: query("jbZoneVolume").get("lobby"), 70)
    wait_for("the library's length arrives", lambda: query("jbLibrarySeconds"), {None: 20})
    wait_for("the queues arrive, by zone", lambda: query("jbZoneQueueLength"), {"lobby": 1, "patio": 1})
    wait_for("the failed output fires", lambda: firing("Failed"), {"patio"})
    for alert in "LibraryEmpty", "DeadAir", "Degraded", "NoAnswer", "AnnouncementNotHeard", "OnFallback":
        wait_for(f"{alert} is quiet", lambda: firing(alert), set())

    player.set("jbPlayMessage.0", "chime", "patio")
    wait_for("an announcement that is not heard fires", lambda: firing("AnnouncementNotHeard"), {"patio"})
    player.tune_to_dead_station()
    wait_for("a zone on its fallback fires", lambda: firing("OnFallback"), {"lobby"})
    player.leave_station()
    wait_for("that ends with the fallback", lambda: firing("OnFallback") | firing("Degraded"), set())
    player.cause_underrun()
    wait_for("an underrun fires", lambda: firing("Underruns"), {"lobby"})
    player.set("jbPlayState.0", "stopped")
    wait_for("dead air fires", lambda: firing("DeadAir"), {"lobby"})
    player.close()
    wait_for("the silence of a closed zone is no alarm", lambda: firing("DeadAir"), set())
    expect("though it goes on", query("jbZoneSilenceSeconds")["lobby"] > 3, True)
    player.reopen()
    player.switch_output_off()
    wait_for("a degraded zone fires", lambda: firing("Degraded"), {"lobby"})
    player.stop()
    wait_for("no answer fires", lambda: firing("NoAnswer"), {None})

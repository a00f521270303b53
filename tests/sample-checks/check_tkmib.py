"""tkmib, on a virtual screen, loads both modules and walks every table."""

import re
from pathlib import Path

from bench import ROOT, Bench, expect, wait_for
from player import READ_COMMUNITY, Player

# A request is carried out as it is made, so these never have a row.
ALWAYS_EMPTY = {"auReqTable", "jbRequestTable"}

with Bench() as bench:
    player = Player(bench, {"lobby": "null"}, demo=True)
    wait_for("the demo is listed", lambda: player.get("jbSongCount.0"), "4")
    player.set("jbPlayState.0", "paused")
    for song in 1, 2, 3:
        player.request(song)
    player.set("jbSkip.0", 1)
    player.create("jbSearchText.1", "=", "tree", "jbSearchStatus.1")
    player.create("jbPlaylistName.1", "=", "Morning", "jbPlaylistSaveQueue.1", "=", "save", "jbPlaylistStatus.1")

    bench.start("xvfb", "Xvfb", "-displayfd", "1", "-nolisten", "tcp")
    wait_for("the screen is up", lambda: bool(re.search(r"^\d+\n", bench.log("xvfb"), re.M)))
    modules = {
        table: path.stem
        for path in ROOT.glob("mibs/*.txt") for table in re.findall(r"^(\w+Table)\s+OBJECT-TYPE", path.read_text(), re.M)}
    expect("both modules have tables", len(set(modules.values())), 2)
    bench.environment |= {"DISPLAY": ":" + re.search(r"^\d+$", bench.log("xvfb"), re.M)[0], "OBJECTS": " ".join(modules)}
    window = bench.run(
        "tkmib", "-f", Path(__file__).with_name("tkmib-driver.pl"),
        "-v", "2c", "-c", READ_COMMUNITY, "-p", player.port, "127.0.0.1").stdout

    walks = {name: rows for name, *rows in (part.strip().splitlines() for part in window.split("## ")[1:])}
    for table, module in modules.items():
        named = [row for row in walks[table] if row.startswith(f"{module}::")]
        expect(f"{table} has {len(named)} named values", len(named), 0 if table in ALWAYS_EMPTY else len(player.walk(table)))
    expect("a title is shown", "AUDIO-PLAYBACK-CONTROL-MIB::auDbSongTitle.1 = Cold Start" in walks["auDbTable"], True)
    expect("a state is shown by name", "SNMP-JUKEBOX-MIB::jbZoneState.1 = paused" in walks["jbZoneTable"], True)

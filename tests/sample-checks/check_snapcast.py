"""Two snapclients, each writing to a file, receive a zone's song through snapserver."""

from bench import Bench, expect, free_port, own_names, wait_for
from player import FRAME_BYTES, RATE, Player

SECONDS = 8
PIECE = RATE // 100 * FRAME_BYTES


def share_received(song, recording):
    """The share of the song's pieces of 10 ms that were recorded bit for bit, and in order."""
    found = position = 0
    for start in range(0, len(song), PIECE):
        at = recording.find(song[start:start + PIECE], position)
        if at >= 0:
            found, position = found + 1, at + PIECE
    return found * PIECE / len(song)


with Bench() as bench:
    # With no D-Bus, snapserver cannot have Avahi announce it.
    bench.environment["DBUS_SYSTEM_BUS_ADDRESS"] = f"unix:path={bench.folder}/no-bus"
    port = free_port()
    fifo = {"/run/snmpjukebox-house.fifo": bench.folder / "house.fifo"}
    bench.run("systemd-tmpfiles", "--create", bench.adapt(
        "snapcast/tmpfiles.conf", fifo | {"snmpjukebox _snapserver": " ".join(own_names())}))
    expect("the FIFO is made", (bench.folder / "house.fifo").is_fifo(), True)

    player = Player(bench, settings=bench.adapt("snapcast/snmpjukebox.toml", fifo).read_text())
    song = player.add_song("Music", SECONDS)
    player.set("auHwCtlVolume.0", 100)

    config = bench.adapt("snapcast/snapserver.conf", fifo | {"0.0.0.0": "127.0.0.1", "1704": port})
    bench.start("snapserver", "snapserver", "-c", config, f"--server.datadir={bench.folder}", "--logging.sink=stdout")
    rooms = "hall", "kitchen"
    for room in rooms:
        bench.start(
            room, "snapclient", "-h", "127.0.0.1", "-p", port, "--hostID", room, "--logsink", "stdout",
            "--player", f"file:filename={bench.folder}/{room}.raw")
    for room in rooms:
        wait_for(f"the {room} has set its clock", lambda: "diff to server" in bench.log(room))

    player.request(1)
    for room in rooms:
        recording = bench.folder / f"{room}.raw"
        # A client drops or repeats a frame now and then to keep in step, which spoils that piece.
        wait_for(f"the {room} has nine tenths of the song", lambda: share_received(song, recording.read_bytes()) >= 0.9, seconds=30)

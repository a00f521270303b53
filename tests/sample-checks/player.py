"""A real agent, and ways to bring about what a monitor should notice."""

import itertools
import random
import re
import signal
import socket
import time
import wave

from bench import PROGRAM, free_port, wait_for

READ_COMMUNITY = "change-this-read"
WRITE_COMMUNITY = "change-this-write"
RATE = 44100
FRAME_BYTES = 4
OUTPUT_STAGE = r"jbStageKind\.(\d+) output"


def serve(bench, config):
    return bench.start("agent", PROGRAM, "serve", "--config", config, "--state", bench.folder / "state", "--http", "off")


class Player:
    def __init__(self, bench, outputs=None, settings="", demo=False):
        """outputs maps the zones' names to their outputs. Without the demo, the library starts empty."""
        self._bench = bench
        self._indexes = itertools.count(1)
        self.port = free_port(socket.SOCK_DGRAM)
        self.address = f"127.0.0.1:{self.port}"
        (bench.folder / "music").mkdir()
        zones = "".join(
            f'[[zone]]\nname = "{name}"\noutput = "{output}"\n' for name, output in (outputs or {}).items())
        config = bench.write("snmpjukebox.toml", f"""
            {"" if demo else 'music = ["music"]'}
            [snmp]
            listen = ["udp:{self.address}"]
            [[community]]
            name = "{READ_COMMUNITY}"
            [[community]]
            name = "{WRITE_COMMUNITY}"
            access = "write"
            [[station]]
            name = "Off the air"
            url = "http://127.0.0.1:{free_port()}/"
            {zones}
            {settings}
            """)
        self._process = serve(bench, config)
        wait_for("the agent answers", lambda: self.get("jbScanState.0"), "idle")

    def get(self, name, zone=None):
        return self._ask("snmpget", zone, name, check=False).strip()

    def walk(self, name, zone=None):
        return self._ask("snmpwalk", zone, name).splitlines()

    def set(self, name, value, zone=None):
        self._ask("snmpset", zone, name, "=", value)

    def create(self, *columns, zone=None):
        """Takes snmpset's arguments for a new row, and last the name of its status."""
        self._ask("snmpset", zone, *columns, "=", "createAndGo")

    def add_song(self, title, seconds):
        """Adds a song of noise, in which no stretch is like another, and gives its samples."""
        noise = random.Random(title)
        samples = bytearray(noise.randbytes(seconds * RATE * FRAME_BYTES))
        # A quarter of full scale keeps clear of the limiter.
        samples[1::2] = samples[1::2].translate(bytes((value % 64 - 32) % 256 for value in range(256)))
        draft = self._bench.folder / "song.tmp"
        with wave.open(str(draft), "wb") as song:
            song.setparams((2, 2, RATE, 0, "NONE", ""))
            song.writeframes(samples)
        draft.rename(self._bench.folder / "music" / f"{title}.wav")
        self.set("jbRescan.0", "start")
        wait_for(f"the agent lists {title}", lambda: title in self.walk("jbSongTitle"))
        return bytes(samples)

    def request(self, song_id, zone=None):
        row = next(self._indexes)
        self.create(f"jbRequestId.{row}", "=", song_id, f"jbRequestStatus.{row}", zone=zone)

    def play_for_ever(self, zone=None):
        self.set("jbRepeat.0", "one", zone)
        self.request(1, zone)
        wait_for("the music plays", lambda: int(self.get("jbPosition.0", zone)) > 0)

    def close(self):
        """Has the schedule close every zone."""
        self.create("jbSlotName.1", "s", "Shut", "jbSlotPlay.1", "s", "closed", "jbSlotStatus.1")
        wait_for("the zone is closed", lambda: self.get("jbClosed.0"), "true")

    def reopen(self):
        """The music plays again."""
        self.set("jbSlotStatus.1", "destroy")
        wait_for("the zone plays", lambda: self.get("jbPlayState.0"), "playing")

    def tune_to_dead_station(self):
        """Puts the first zone on its fallback."""
        self.set("jbAutoplayStation.0", 1)
        self.set("jbAutoplay.0", "station")
        self.set("jbPlayState.0", "playing")
        wait_for("the zone is on its fallback", lambda: self.get("jbOnFallback.0"), "true")

    def leave_station(self):
        self.set("jbAutoplay.0", "off")

    def cause_underrun(self):
        """Freezes the agent for longer than its output's buffer lasts."""
        before = int(self.get("jbUnderruns.0"))
        self._process.send_signal(signal.SIGSTOP)
        try:
            time.sleep(1)
        finally:
            self._process.send_signal(signal.SIGCONT)
        wait_for("the agent counts an underrun", lambda: int(self.get("jbUnderruns.0")) > before)

    def switch_output_off(self):
        """Makes the first zone degraded."""
        stage = self._bench.run("snmpwalk", "-v2c", "-c", READ_COMMUNITY, "-Oqs", self.address, "jbStageKind").stdout
        self.set(f"jbStageEnabled.{re.search(OUTPUT_STAGE, stage)[1]}", "false")

    def stop(self):
        self._bench.stop(self._process)

    def _ask(self, tool, zone, *arguments, check=True):
        community = f"{WRITE_COMMUNITY}@{zone}" if zone else WRITE_COMMUNITY
        return self._bench.run(tool, "-v2c", "-c", community, "-OqvU", self.address, *arguments, check=check).stdout

"""Judges a WAV file of 16-bit stereo by its samples, while it grows."""

import array
import cmath
import statistics

from claims import wait_for

HEADER = 44
BLOCKS_A_SECOND = 10


def amplitude_at(block, hertz, rate):
    turn = -2j * cmath.pi * hertz / rate
    return 2 * abs(sum(sample * cmath.exp(turn * n) for n, sample in enumerate(block))) / len(block)


def power_of(block):
    return sum(sample * sample for sample in block) / len(block)


class Recording:
    def __init__(self, path, rate):
        self._path = path
        self._rate = rate
        self._position = HEADER

    def _size(self):
        return self._path.stat().st_size if self._path.exists() else 0

    def skip(self):
        """From here on, only what is recorded later counts."""
        self._position = max(HEADER, self._size() // 4 * 4)

    def new_blocks(self):
        """The left channel, in tenths of a second, that has come since the last look."""
        length = 4 * self._rate // BLOCKS_A_SECOND
        while self._size() >= self._position + length:
            with self._path.open("rb") as file:
                file.seek(self._position)
                block = array.array("h", file.read(length))[::2]
            self._position += length
            yield block

    def new_tone(self, hertz):
        """The amplitude of each new block that holds this tone and next to nothing else."""
        found = []
        for block in self.new_blocks():
            power = power_of(block)
            if power < 100:
                continue
            amplitude = amplitude_at(block, hertz, self._rate)
            if amplitude**2 / 2 > 0.95 * power:
                found.append(amplitude)
        return found

    def hear_tone(self, claim, hertz, seconds=1):
        """Waits for so much of the tone, and returns its amplitude."""
        found = []

        def is_enough():
            found.extend(self.new_tone(hertz))
            return len(found) >= seconds * BLOCKS_A_SECOND

        wait_for(claim, is_enough)
        amplitude = statistics.median(found)
        print(f"   ok: {claim} ({hertz} Hz, amplitude {amplitude:.0f})")
        return amplitude

    def new_sound(self):
        """The RMS level of each new block that is not silent."""
        return [power**0.5 for power in map(power_of, self.new_blocks()) if power > 100]

    def hear_silence(self):
        """Waits until the last half second is silent."""
        powers = []

        def is_silent():
            powers.extend(map(power_of, self.new_blocks()))
            return len(powers) >= 5 and max(powers[-5:]) < 100

        wait_for("silence", is_silent)

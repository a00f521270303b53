"""Tones in each format that has a decoder of its own. Each has its own pitch, so a recording tells which has played."""

import math
import struct

from image import output

# Of ffmpeg's sine source, which is at an eighth of full scale.
AMPLITUDE = 4096

ENCODERS = {
    "wav.wav": "pcm_s16le", "adpcm.wav": "adpcm_ima_wav", "aiff.aiff": "pcm_s16be", "sun.au": "pcm_mulaw",
    "mp3.mp3": "libmp3lame", "mp2.mp2": "mp2", "flac.flac": "flac", "vorbis.ogg": "libvorbis", "opus.opus": "libopus",
    "aac.m4a": "aac", "alac.m4a": "alac", "wavpack.wv": "wavpack",
}


def write_tone(path, hertz, seconds, encoder):
    path.parent.mkdir(parents=True, exist_ok=True)
    output("ffmpeg", "-nostdin", "-v", "error", "-f", "lavfi", "-i", f"sine={hertz}:sample_rate=48000:duration={seconds}",
           "-af", "pan=stereo|c0=c0|c1=c0", "-c:a", encoder, "-y", path)


def _tone_samples(hertz, frames, rate):
    return [round(AMPLITUDE * math.sin(2 * math.pi * hertz * n / rate)) for n in range(frames)]


def write_shorten(path, hertz, seconds):
    """Debian has no encoder. This is version 2 with no prediction."""
    samples = _tone_samples(hertz, seconds * 48000 // 256 * 256, 48000)
    size = 4 * len(samples)
    header = struct.pack("<4sI8sIHHIIHH4sI", b"RIFF", 36 + size, b"WAVEfmt ", 16, 1, 2, 48000, 192000, 4, 16, b"data", size)

    def rice(value, low_bits):
        return "0" * (value >> low_bits) + format(1 << low_bits | value & ((1 << low_bits) - 1), "b")

    bits = [rice(9, 2) + rice(number, 9) for number in (5, 2, 256, 0, 0, 0)]
    bits += [rice(9, 2), rice(len(header), 5), *(rice(octet, 8) for octet in header)]
    for start in range(0, len(samples), 256):
        block = rice(0, 2) + rice(11, 3) + "".join(rice(sample << 1 ^ sample >> 31, 12) for sample in samples[start:start + 256])
        bits += [block, block]
    text = "".join(bits) + rice(4, 2)
    text += "0" * (-len(text) % 32)
    path.write_bytes(b"ajkg\x02" + int(text, 2).to_bytes(len(text) // 8, "big"))


def write_dsf(path, hertz, seconds):
    """A second-order sigma-delta modulator. A tenth of a second holds whole periods, so that much is repeated."""
    rate = 2822400
    first = second = 0
    bits = []
    for sample in _tone_samples(hertz, rate // 10, rate):
        level = 32768 if second >= 0 else -32768
        first += sample - level
        second += first - level
        bits.append("1" if level > 0 else "0")
    channel = int("".join(reversed(bits)), 2).to_bytes(len(bits) // 8, "little") * (10 * seconds)
    data = b"".join(2 * channel[start:start + 4096].ljust(4096, b"\0") for start in range(0, len(channel), 4096))
    path.write_bytes(struct.pack("<4sQQQ", b"DSD ", 28, 92 + len(data), 0)
                     + struct.pack("<4sQ6IQ2I", b"fmt ", 52, 1, 0, 2, 2, rate, 1, 8 * len(channel), 4096, 0)
                     + struct.pack("<4sQ", b"data", 12 + len(data)) + data)


PITCHES = {name: 500 + 100 * index for index, name in enumerate([*ENCODERS, "shorten.shn", "dsd.dsf"])}


def write_formats(folder, seconds=3):
    for name, encoder in ENCODERS.items():
        write_tone(folder / name, PITCHES[name], seconds, encoder)
    write_shorten(folder / "shorten.shn", PITCHES["shorten.shn"], seconds)
    write_dsf(folder / "dsd.dsf", PITCHES["dsd.dsf"], seconds)

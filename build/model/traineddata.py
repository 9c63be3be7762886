"""Reads and writes the parts of a Tesseract model with 8-bit weights."""

import struct
from dataclasses import dataclass

import numpy as np

LSTM, UNICHARSET, RECODER, VERSION = 17, 21, 22, 23
PART_COUNT = 24
CONTAINERS = ("Series", "XYTranspose", "RTLReversed")
EIGHT_BIT_WEIGHTS = 0x85
# The first entries of every unicharset: the space, and two that stand for no sign.
RESERVED = 3


@dataclass
class Matrix:
    """Weights with the bias as the last column, and the bytes of the file that held them."""

    values: np.ndarray
    start: int
    end: int


def read_parts(data: bytes) -> dict[int, bytes]:
    (count,) = struct.unpack_from("<i", data)
    starts = [(part, at) for part, at in enumerate(struct.unpack_from(f"<{count}q", data, 4)) if at >= 0]
    ends = [at for _, at in starts[1:]] + [len(data)]
    return {part: data[at:end] for (part, at), end in zip(starts, ends)}


def join_parts(parts: dict[int, bytes]) -> bytes:
    offsets, body = [], b""
    for part in range(PART_COUNT):
        offsets.append(4 + 8 * PART_COUNT + len(body) if part in parts else -1)
        body += parts.get(part, b"")
    return struct.pack(f"<i{PART_COUNT}q", PART_COUNT, *offsets) + body


class NetworkFile:
    """Finds the weights in a serialised network, so that others can take their place."""

    def __init__(self, data: bytes) -> None:
        self.data, self.at = data, 0
        self.matrices: list[Matrix] = []
        self.output_counts: list[int] = []
        self._layer(is_last=True)

    def _take(self, form: str) -> tuple:
        values = struct.unpack_from("<" + form, self.data, self.at)
        self.at += struct.calcsize("<" + form)
        return values

    def _text(self) -> str:
        return self._take(f"{self._take('I')[0]}s")[0].decode()

    def _matrix(self) -> None:
        start = self.at
        mode, rows, columns, _ = self._take("Biib")
        if mode != EIGHT_BIT_WEIGHTS:
            raise ValueError("The model's weights are not 8-bit ones.")
        whole = np.array(self._take(f"{rows * columns}b"), np.float32).reshape(rows, columns)
        scales = np.array(self._take(f"I{rows}d")[1:], np.float32)
        self.matrices.append(Matrix(whole * scales[:, None], start, self.at))

    def _layer(self, is_last: bool) -> None:
        self._take("b")
        kind = self._text()
        self._take("bbii")
        if is_last:
            self.output_counts.append(self.at)
        self._take("ii")
        self._text()
        if kind in CONTAINERS:
            (count,) = self._take("I")
            for child in range(count):
                self._layer(is_last and child == count - 1)
            self._take(f"{self._take('I')[0]}f")
        elif kind in ("LSTM", "SummLSTM"):
            self._take("i")
            for _ in range(4):
                self._matrix()
        elif kind in ("Tanh", "Softmax"):
            self._matrix()
        else:
            self._take({"Input": "5i", "Convolve": "2i", "Maxpool": "2i"}[kind])

    def with_weights(self, weights: list[np.ndarray]) -> bytes:
        """The last row of the last matrix is the output that means no sign."""
        data, outputs = bytearray(self.data), len(weights[-1])
        for at in self.output_counts:
            struct.pack_into("<i", data, at, outputs)
        struct.pack_into("<i", data, len(data) - 16, outputs - 1)
        for matrix, values in reversed(list(zip(self.matrices, weights))):
            scales = np.abs(values).max(axis=1).astype(np.float64) / 127
            data[matrix.start:matrix.end] = (
                struct.pack("<Biib", EIGHT_BIT_WEIGHTS, *values.shape, 0)
                + np.rint(values / scales[:, None]).astype(np.int8).tobytes()
                + struct.pack("<I", len(scales))
                + scales.tobytes()
            )
        return bytes(data)


def signs_of(unicharset: bytes) -> str:
    """In the order of the network's outputs."""
    return " " + "".join(line.split(" ")[0] for line in unicharset.decode().splitlines()[1 + RESERVED:])


def alphabet_parts(signs: str, like: bytes) -> dict[int, bytes]:
    """The unicharset and the recoder for `signs`, which begin with the space."""
    lines = like.decode().splitlines()[1:1 + RESERVED]
    for sign in signs[1:]:
        kind = 3 if sign.islower() else 5 if sign.isupper() else 8 if sign.isdigit() else 0x10
        script, own = "Latin" if sign.isalpha() else "Common", len(lines)
        lines.append(f"{sign} {kind:x} 0,255,0,255,0,0,0,0,0,0 {script} {own} 0 {own} {sign}")
    codes = [0, len(signs), len(signs), *range(1, len(signs))]
    return {
        UNICHARSET: "\n".join([str(len(lines)), *lines, ""]).encode(),
        RECODER: struct.pack("<I", len(codes)) + b"".join(struct.pack("<bii", 1, 1, code) for code in codes),
    }

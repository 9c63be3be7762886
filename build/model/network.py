"""The network, and its file. app/recognition/network.ts runs the same layers."""

import json
import struct

import numpy as np
import torch
from torch import Tensor, nn

HEIGHT = 28
COLUMNS_PER_STEP = 4
# Each step gives two readings, so that narrow letters side by side have room.
READINGS_PER_STEP = 2
# How many steps the second part sees of a kana or a Chinese character.
WINDOW = 5
# The program computes this many outputs at a time.
TILE = 8

Pair = tuple[int, int]


class Layer(nn.Module):
    """A convolution. Pairs are (down, across). All but the last of a part are normalised and rectified."""

    def __init__(self, inputs: int, outputs: int, kernel: Pair, stride: Pair = (1, 1), padding: Pair = (0, 0),
                 dilation: int = 1, residual: bool = False, last: bool = False) -> None:
        super().__init__()
        outputs += -outputs % TILE
        self.conv = nn.Conv2d(inputs, outputs, kernel, stride, padding, (1, dilation), bias=last)
        self.norm = None if last else nn.BatchNorm2d(outputs, momentum=0.02)
        self.residual = residual

    def forward(self, state: Tensor) -> Tensor:
        result = self.conv(state)
        if self.norm is None:
            return result
        result = self.norm(result).relu_()
        return state + result if self.residual else result

    def exported(self) -> tuple[dict, bytes]:
        """Weights of eight bits, in the order of kernels/layer.ts; then each output's scale, and its bias."""
        conv, norm = self.conv, self.norm
        weights, bias = conv.weight.permute(0, 3, 2, 1).flatten(1), conv.bias
        if norm is not None:
            gain = norm.weight / (norm.running_var + norm.eps).sqrt()
            weights, bias = weights * gain[:, None], norm.bias - gain * norm.running_mean
        scale = weights.abs().amax(1).clamp(min=1e-9) / 127
        whole = (weights / scale[:, None]).round().to(torch.int8)
        whole = whole.reshape(len(whole) // TILE, TILE, -1, 2).transpose(1, 2)
        shape = {"inputs": conv.in_channels, "outputs": conv.out_channels, "kernel": conv.kernel_size,
                 "stride": conv.stride, "padding": conv.padding, "dilation": conv.dilation[1],
                 "isRectified": norm is not None, "isResidual": self.residual}
        return shape, b"".join(np.ascontiguousarray(part.detach().numpy()).tobytes() for part in (whole, scale, bias))


class Network(nn.Module):
    def __init__(self, signs: str, characters: str) -> None:
        super().__init__()
        self.signs, self.characters = signs, characters
        self.shapes = nn.Sequential(
            Layer(1, 32, (6, 6), (2, 2), (2, 2)),
            Layer(32, 64, (3, 3), (2, 2), (1, 1)),
            Layer(64, 96, (3, 3), (2, 1), (1, 1)))
        self.line = nn.Sequential(
            Layer(96, 192, (4, 1)),
            *(Layer(192, 192, (1, 3), padding=(0, far), dilation=far, residual=True) for far in (1, 2, 4, 8)),
            Layer(192, READINGS_PER_STEP * (len(signs) + 1), (1, 1), last=True))
        self.wide = nn.Sequential(
            Layer(96, 128, (3, 3), padding=(1, 0)),
            Layer(128, 256, (4, 3)),
            Layer(256, len(characters), (1, 1), last=True))

    def forward(self, sheets: Tensor, places: Tensor) -> tuple[Tensor, Tensor]:
        """Scores by sheet, reading and sign; and by character, for each (sheet, step) of `places`."""
        shapes = self.shapes(sheets[:, None].contiguous(memory_format=torch.channels_last))
        count = len(self.signs) + 1
        line = self.line(shapes)[:, :, 0].transpose(1, 2)[:, :, :READINGS_PER_STEP * count]
        steps = (places[:, 1:] + torch.arange(WINDOW) - WINDOW // 2).clamp(0, shapes.shape[3] - 1)
        rows = (places[:, :1, None] * shapes.shape[2] + torch.arange(shapes.shape[2])[:, None]) * shapes.shape[3]
        rows = rows + steps[:, None]
        windows = shapes.permute(0, 2, 3, 1).flatten(0, 2).index_select(0, rows.flatten()).unflatten(0, rows.shape)
        wide = self.wide(windows.permute(0, 3, 1, 2)).flatten(1)[:, :len(self.characters)]
        return line.reshape(len(sheets), -1, count), wide

    def exported(self) -> bytes:
        """The length of a header in JSON, that header, and each layer's numbers."""
        header: dict = {"signs": self.signs, "characters": self.characters}
        numbers = b""
        for name in ("shapes", "line", "wide"):
            layers = [layer.exported() for layer in getattr(self, name)]
            header[name] = [shape for shape, _ in layers]
            numbers += b"".join(data for _, data in layers)
        text = json.dumps(header, ensure_ascii=False).encode()
        text += b" " * (-len(text) % 4)
        return struct.pack("<I", len(text)) + text + numbers

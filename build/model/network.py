"""Tesseract's fast English network, in PyTorch: [1,36,0,1 Ct3,3,16 Mp3,3 Lfys48 Lfx96 Lrx96 Lfx192 O1c]."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

HEIGHT = 36
COLUMNS_PER_STEP = 3
# Tesseract stores an LSTM's gates as cell, input, forget, output. PyTorch has the cell third.
TO_TORCH, FROM_TORCH = (1, 2, 0, 3), (2, 0, 1, 3)


class Network(nn.Module):
    def __init__(self, matrices: list[np.ndarray]) -> None:
        super().__init__()
        first, *gates, last = (torch.from_numpy(matrix.copy()) for matrix in matrices)
        self.features, self.outputs = first, nn.Parameter(last)
        self.layers = nn.ModuleList(_lstm(gates[at:at + 4]) for at in range(0, len(gates), 4))

    def forward(self, sheets: Tensor) -> Tensor:
        """From sheets of -1 (black) to 1, to log probabilities by step, sheet and sign."""
        state = self.pooled(functional.pad(sheets, (1, 1, 1, 1), value=1.0))
        down, forwards, backwards, last = self.layers
        state = down(state.flatten(1, 2))[0][-1].view(-1, len(sheets), down.hidden_size)
        state = backwards(forwards(state)[0].flip(0))[0].flip(0)
        scores = functional.linear(last(state)[0], self.outputs[:, :-1], self.outputs[:, -1])
        return scores.log_softmax(2)

    def pooled(self, padded: Tensor) -> Tensor:
        """By row, step, sheet and feature. This layer finds edges, and is not trained."""
        kernels = self.features[:, :-1].reshape(-1, 1, 3, 3).transpose(2, 3)
        features = functional.conv2d(padded[:, None], kernels, self.features[:, -1])
        return functional.max_pool2d(features, COLUMNS_PER_STEP).tanh().permute(2, 3, 0, 1)

    def matrices(self) -> list[np.ndarray]:
        result = [self.features]
        for layer in self.layers:
            gates = torch.cat([layer.weight_ih_l0, layer.weight_hh_l0, layer.bias_ih_l0[:, None]], 1).chunk(4)
            result += [gates[gate] for gate in FROM_TORCH]
        return [matrix.detach().numpy() for matrix in [*result, self.outputs]]


def _lstm(gates: list[Tensor]) -> nn.LSTM:
    size = len(gates[0])
    weights = torch.cat([gates[gate] for gate in TO_TORCH])
    inputs = weights.shape[1] - size - 1
    layer = nn.LSTM(inputs, size)
    with torch.no_grad():
        layer.weight_ih_l0.copy_(weights[:, :inputs])
        layer.weight_hh_l0.copy_(weights[:, inputs:-1])
        layer.bias_ih_l0.copy_(weights[:, -1])
        layer.bias_hh_l0.zero_().requires_grad_(False)
    return layer

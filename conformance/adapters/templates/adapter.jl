#!/usr/bin/env julia
# A wavecheck adapter. It works as it is: replace the marked parts with calls to your library.
# Check it with `wavecheck run --timeout 60 -- julia adapter.jl`, and put `--project` before the file to use your package.
# wavecheck's spec/protocol.md lists all that it may declare.
include("../serve.jl")
using .Serve

# Your library's wavelets and transforms, and what they accept.
hello = (
    name="my-library",
    version="0.1.0",
    modes=["periodization"],
    signalLengths=(; min=2),
    levels=(; divisible=true),
    wavelets=[(name="d4", claims=(orthogonal=true, vanishingMoments=2, is="db2"))],
    transforms=[(name="dwt", kind="decimated", dimensions=[1, 2])],
)

const LOW = ([1, 3, 3, 1] + [1, 1, -1, -1] * sqrt(3)) / sqrt(32)
const HIGH = reverse(LOW) .* [1, -1, 1, -1]

# Your library's taps, low-pass first. Add `synthesis` for a biorthogonal wavelet.
filters(wavelet) = (dilation=2, analysis=[LOW, HIGH])

# One level on a line, or its inverse.
function one_level(line, forward)
    n, out = length(line), zero(line)
    for k in 1:n÷2, j in eachindex(LOW)
        at = mod1(2k - 2 + j, n)
        if forward
            out[k] += LOW[j] * line[at]
            out[n÷2+k] += HIGH[j] * line[at]
        else
            out[at] += LOW[j] * line[k] + HIGH[j] * line[n÷2+k]
        end
    end
    out
end

function in_place(x, levels, forward)
    for level in levels, axis in 1:ndims(x)
        corner = [1:n>>(level-1) for n in size(x)]
        x[corner...] = mapslices(line -> one_level(line, forward), x[corner...]; dims=axis)
    end
    x
end

# Your library's transform, with request.wavelet, .mode, .levels and .axes. Return the approximation, then the details
# from coarse to fine. In an image, the detail that is high-pass along the second axis alone comes first.
# `split_bands` cuts all that from a transform done in place.
forward(x, request) = split_bands(in_place(copy(x), 1:request.levels, true), request)

# Your library's inverse, from such a list.
inverse(bands, request) = in_place(join_bands(bands, request), request.levels:-1:1, false)

serve(hello, filters, Dict("dwt" => (forward, inverse)))

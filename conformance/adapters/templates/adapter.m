% A wavecheck adapter, for Octave 7 or later. It works as it is: replace the marked parts with calls to your library.
% Check it with `wavecheck run --timeout 60 -- octave-cli --quiet adapter.m`.
% wavecheck's spec/protocol.md lists all that it may declare.
source('../serve.m');

% Your library's wavelets and transforms, and what they accept. Load it here, with addpath or pkg load.
hello.name = 'my-library';
hello.version = '0.1.0';
hello.modes = {'periodization'};
hello.signalLengths.min = 2;
hello.levels.divisible = true;
hello.wavelets = {struct('name', 'd4', 'claims', struct('orthogonal', true, 'vanishingMoments', 2, 'is', 'db2'))};
hello.transforms = {struct('name', 'fwt', 'kind', 'decimated', 'dimensions', [1 2])};

% Your library's taps, low-pass first. Add `synthesis` for a biorthogonal wavelet.
function bank = my_filters(wavelet)
  low = ([1 3 3 1] + [1 1 -1 -1] * sqrt(3)) / sqrt(32);
  bank.dilation = 2;
  bank.analysis = {low, low(end:-1:1) .* [1 -1 1 -1]};
end

% The matrix of one level on n samples. It leaves a single one alone.
function step = one_level(wavelet, n)
  step = 1;
  if n < 2, return; end
  bank = my_filters(wavelet);
  under = mod((0:2:n - 2)' + (0:3), n) + 1;
  step = sparse((1:n)' + zeros(1, 4), [under; under], kron(vertcat(bank.analysis{:}), ones(n / 2, 1)), n, n);
end

% Your library's transform, with request.wavelet, .mode, .levels and .axes. Return a cell array: the approximation, then
% the details from coarse to fine. In an image, the detail that is high-pass along the second axis alone comes first.
% split_bands cuts all that from a transform done in place.
function bands = my_forward(x, request)
  for level = 1:request.levels
    n = ceil(size(x) / 2 ^ (level - 1));
    x(1:n(1), 1:n(2)) = one_level(request.wavelet, n(1)) * x(1:n(1), 1:n(2)) * one_level(request.wavelet, n(2))';
  end
  bands = split_bands(x, request);
end

% Your library's inverse, from such a cell array.
function x = my_inverse(bands, request)
  x = join_bands(bands, request);
  for level = request.levels:-1:1
    n = ceil(size(x) / 2 ^ (level - 1));
    x(1:n(1), 1:n(2)) = one_level(request.wavelet, n(1))' * x(1:n(1), 1:n(2)) * one_level(request.wavelet, n(2));
  end
end

transforms.fwt = {@my_forward, @my_inverse};
serve(hello, @my_filters, transforms);

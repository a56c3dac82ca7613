1; % Octave takes a file that starts with a function for that function alone.

% jsonencode keeps at most 15 digits, so numbers are written here. A cell array is a list, and so are several numbers.
function text = json(x)
  if ischar(x)
    text = jsonencode(x);
  elseif isstruct(x)
    parts = cellfun(@(key) ['"' key '":' json(x.(key))], fieldnames(x)', 'UniformOutput', false);
    text = ['{' strjoin(parts, ',') '}'];
  elseif iscell(x)
    text = ['[' strjoin(cellfun(@json, x(:)', 'UniformOutput', false), ',') ']'];
  elseif !isscalar(x)
    text = json(num2cell(x));
  elseif islogical(x)
    text = jsonencode(x);
  else
    text = regexprep(sprintf('%.17g', x), {'^NaN?$', '^(-?)Inf$'}, {'"NaN"', '"$1Infinity"'});
  end
end

% The protocol lists an array row by row, and Octave column by column. A signal is a column.
function x = read_array(sent, precision)
  x = base64_decode(sent.data)(:);
  if isfield(sent, 'imag'), x = complex(x, base64_decode(sent.imag)(:)); end
  if numel(sent.shape) > 1, x = permute(reshape(x, sent.shape(end:-1:1)'), numel(sent.shape):-1:1); end
  if any(strcmp(precision, {'float32', 'complex64'})), x = single(x); end
end

function text = array_fields(x, rank)
  shape = numel(x);
  if rank > 1 || !isvector(x)
    shape = size(x, 1:max(rank, ndims(x)));
    x = permute(x, numel(shape):-1:1);
  end
  x = double(full(x(:)));
  text = ['"shape":[' sprintf('%d,', shape)(1:end - 1) '],"data":"' base64_encode(real(x)) '"'];
  if iscomplex(x), text = [text ',"imag":"' base64_encode(imag(x)) '"']; end
end

% Of the bands of a two-band transform, in the order that the runner sends them. A path has a row for each level.
function paths = paths_of(packets, levels, count)
  steps = num2cell(mod(floor((0:2 ^ count - 1)' ./ 2 .^ (count - 1:-1:0)), 2), 2)';
  paths = {zeros(0, count)};
  for level = 1:levels
    split = 1:merge(packets, numel(paths), 1);
    deeper = cellfun(@(path) cellfun(@(step) [path; step], steps, 'UniformOutput', false), paths(split), 'UniformOutput', false);
    paths = [deeper{:}, paths(split(end) + 1:end)];
  end
end

function ranges = block(path, request)
  sizes = request.shape;
  starts = zeros(size(sizes));
  starts(request.axes) = sizes(request.axes) .* (2 .^ -(1:rows(path)) * path);
  sizes(request.axes) /= 2 ^ rows(path);
  ranges = arrayfun(@colon, starts + 1, starts + sizes, 'UniformOutput', false);
end

% The bands of a transform done in place, in which each level puts the low-pass half of every axis first.
function bands = split_bands(whole, request)
  bands = cellfun(@(path) whole(block(path, request){:}), request.paths, 'UniformOutput', false);
end

% The opposite of split_bands.
function whole = join_bands(bands, request)
  whole = zeros([request.shape 1], class(bands{1}));
  for k = 1:numel(bands)
    whole(block(request.paths{k}, request){:}) = bands{k};
  end
end

function text = answer(request, hello, filters, transforms)
  if strcmp(request.op, 'hello')
    text = ['{"protocol":1,"operations":["filters","forward","inverse"],"packed":true,"startupOutput":true,' json(hello)(2:end)];
    return;
  elseif strcmp(request.op, 'filters')
    text = ['{"bank":' json(filters(request.wavelet)) '}'];
    return;
  end
  kind = hello.transforms{cellfun(@(each) strcmp(each.name, request.transform), hello.transforms)}.kind;
  if isfield(request, 'array'), request.shape = request.array.shape; end
  request.shape = request.shape';
  request.axes = request.axes' + 1;
  rank = numel(request.shape);
  if !strcmp(kind, 'linear'), request.paths = paths_of(strcmp(kind, 'packets'), request.levels, numel(request.axes)); end
  if strcmp(request.op, 'inverse')
    if isstruct(request.bands), request.bands = num2cell(request.bands); end
    bands = cellfun(@(band) read_array(band, request.precision), request.bands', 'UniformOutput', false);
    text = ['{"array":{' array_fields(transforms.(request.transform){2}(bands, request), rank) '}}'];
    return;
  end
  bands = transforms.(request.transform){1}(read_array(request.array, request.precision), request);
  step = ['[' repmat('%d,', 1, numel(request.axes))(1:end - 1) '],'];
  for k = 1:numel(bands)
    path = '';
    if isfield(request, 'paths'), path = ['"path":[' sprintf(step, request.paths{k}')(1:end - 1) '],']; end
    bands{k} = ['{' path array_fields(bands{k}, rank) '},'];
  end
  text = ['{"bands":[' [bands{:}](1:end - 1) ']}'];
end

% Answers requests until end of input. `transforms` has a field for each name in `hello`: its transform and its inverse.
function serve(hello, filters, transforms)
  % fgetl would wait for the start of the next line.
  while !isempty(line = fscanf(stdin, ' %[^\n]', 'C'))
    request = jsondecode(line);
    try
      % Whatever the library prints goes to the log, and not among the replies.
      fputs(stderr, evalc('result = answer(request, hello, filters, transforms);'));
      printf('{"id":%d,"result":%s}\n', request.id, result);
    catch failure
      printf('{"id":%d,"error":{"kind":"failed","message":%s}}\n', request.id, json(failure.message));
    end
    fflush(stdout);
  end
end

module Serve

using Base64
export serve, split_bands, join_bands

"Just enough JSON for the runner's requests, whose numbers are all whole."
function read_json(io::IO)
    skip_marks() = skipchars(in(" ,:"), io)
    first = read(skip_marks(), Char)
    if first == '[' || first == '{'
        items = Any[]
        while !(peek(skip_marks(), Char) in "]}")
            push!(items, read_json(io))
        end
        skip(io, 1)
        return first == '[' ? items : Dict{String,Any}(items[k] => items[k+1] for k in 1:2:length(items))
    elseif first == '"'
        text = readuntil(io, '"')
        while isodd(length(text) - length(rstrip(text, '\\')))
            text *= '"' * readuntil(io, '"')
        end
        return '\\' in text ? unescape_string(text) : text
    end
    word = string(first)
    while !(peek(io, Char) in " ,]}")
        word *= read(io, Char)
    end
    word == "null" ? nothing : word in ("true", "false") ? word == "true" : something(tryparse(Int, word), parse(Float64, word))
end

function json(@nospecialize(x))::String
    x isa Union{AbstractString,Symbol} && return '"' * replace(string(x), '\\' => "\\\\", '"' => "\\\"", r"[\x00-\x1f]" => " ") * '"'
    x isa AbstractFloat && return isfinite(x) ? repr(Float64(x)) : isnan(x) ? "\"NaN\"" : x > 0 ? "\"Infinity\"" : "\"-Infinity\""
    x isa Integer && return string(x)
    x === nothing && return "null"
    named, parts = x isa Union{AbstractDict,NamedTuple}, String[]
    for (key, value) in pairs(x)
        push!(parts, named ? json(key) * ":" * json(value) : json(value))
    end
    named ? "{" * join(parts, ",") * "}" : "[" * join(parts, ",") * "]"
end

const TYPES = Dict("float64" => Float64, "float32" => Float32, "float16" => Float16, "complex128" => ComplexF64, "complex64" => ComplexF32)

# The protocol lists an array row by row, and Julia column by column.
flipped(x) = permutedims(x, ndims(x):-1:1)

function read_array(sent, precision)
    unpack(key) = ltoh.(reinterpret(Float64, base64decode(sent[key])))
    type = TYPES[precision]
    values = haskey(sent, "imag") ? complex(type).(unpack("data"), unpack("imag")) : type.(unpack("data"))
    flipped(reshape(values, reverse(sent["shape"])...))
end

function write_array(x)
    pack(part) = base64encode(htol.(Float64.(part.(vec(flipped(x))))))
    fields = Dict{String,Any}("shape" => collect(size(x)), "data" => pack(real))
    eltype(x) <: Complex && (fields["imag"] = pack(imag))
    fields
end

"Of the bands of a two-band transform, in the order that the runner sends them."
function paths(packets, levels, count)
    levels == 0 && return [Vector{Int}[]]
    [
        [[reverse(digits(step; base=2, pad=count))]; rest]
        for step in 0:2^count-1 for rest in paths(packets, packets || step == 0 ? levels - 1 : 0, count)
    ]
end

function block(path, request)
    ranges = [1:n for n in request.shape]
    for step in path, (axis, filter) in zip(request.axes, step)
        half = length(ranges[axis]) ÷ 2
        ranges[axis] = ranges[axis][filter*half.+(1:half)]
    end
    ranges
end

"The bands of a transform done in place, in which each level puts the low-pass half of every axis first."
split_bands(whole, request) = [whole[block(path, request)...] for path in request.paths]

"The opposite of `split_bands`."
function join_bands(bands, request)
    whole = similar(bands[1], request.shape...)
    for (path, band) in zip(request.paths, bands)
        whole[block(path, request)...] = band
    end
    whole
end

function answer(sent, @nospecialize(hello), filters, @nospecialize(transforms))
    op, wavelet = sent["op"], get(sent, "wavelet", "")
    op == "hello" && return (; protocol=1, operations=["filters", "forward", "inverse"], packed=true, startupOutput=true, hello...)
    op == "filters" && return (; bank=filters(wavelet))
    name, levels, axes = sent["transform"], sent["levels"], Int.(sent["axes"]) .+ 1
    kind = only(each.kind for each in hello.transforms if each.name == name)
    request = (;
        wavelet, levels, axes, mode=sent["mode"], shape=Int.(get(sent, "array", sent)["shape"]),
        paths=kind == "linear" ? Vector{Vector{Int}}[] : paths(kind == "packets", levels, length(axes)),
    )
    forward, inverse = transforms[name]
    op == "inverse" && return (; array=write_array(inverse([read_array(band, sent["precision"]) for band in sent["bands"]], request)))
    x = read_array(sent["array"], sent["precision"])
    bands = map(write_array, forward(x, request))
    foreach((band, path) -> band["path"] = path, bands, request.paths)
    haskey(sent, "echo") ? (; bands, input=write_array(x)) : (; bands)
end

"Answers requests until end of input. `transforms` maps each name in `hello` to its transform and its inverse."
function serve(hello, filters, transforms)
    # Whatever the library prints goes to the log, and not among the replies.
    replies = stdout
    redirect_stdout(stderr)
    for line in eachline(stdin)
        sent = read_json(IOBuffer(line))
        reply = try
            "result" => answer(sent, hello, filters, transforms)
        catch error
            "error" => (kind=error isa ArgumentError ? "rejected" : "failed", message=sprint(showerror, error))
        end
        println(replies, json(Dict{String,Any}("id" => sent["id"], reply)))
        flush(replies)
    end
end

end

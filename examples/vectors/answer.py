"""Answers the test vectors of `dwt` and its kin with PyWavelets: python3 answer.py < vectors.json > answers.json"""
import json, sys
import numpy as np, pywt

def dwt2(image, wavelet, mode):
    low, (horizontal, vertical, diagonal) = pywt.dwt2(image, wavelet, mode)
    return low, vertical, horizontal, diagonal

def idwt2(bands, wavelet, mode):
    low, vertical, horizontal, diagonal = np.array(bands)
    return pywt.idwt2((low, (horizontal, vertical, diagonal)), wavelet, mode)

OPERATIONS = {
    "dwt": lambda r, w: {"bands": pywt.dwt(r["signal"], w, r["mode"])},
    "idwt": lambda r, w: {"signal": pywt.idwt(*r["bands"], w, r["mode"])},
    "wavedec": lambda r, w: {"bands": pywt.wavedec(r["signal"], w, r["mode"], r["levels"])},
    "waverec": lambda r, w: {"signal": pywt.waverec([np.array(b) for b in r["bands"]], w, r["mode"])},
    "swt": lambda r, w: {"bands": pywt.swt(r["signal"], w, r["levels"], trim_approx=True)},
    "iswt": lambda r, w: {"signal": pywt.iswt(list(np.array(r["bands"])), w)},
    "dwtAxis": lambda r, w: {"bands": pywt.dwt(r["image"], w, r["mode"], r["axis"])},
    "dwt2": lambda r, w: {"bands": dwt2(r["image"], w, r["mode"])},
    "idwt2": lambda r, w: {"image": idwt2(r["bands"], w, r["mode"])},
}

def answer(request):
    taps = request["wavelet"]["analysis"] + request["wavelet"]["synthesis"]
    try:
        return {"result": OPERATIONS[request["op"]](request, pywt.Wavelet(filter_bank=taps))}
    except ValueError as error:
        return {"error": {"kind": "rejected", "message": str(error)}}

cases = [case for case in json.load(sys.stdin)["cases"] if case["request"]["op"] in OPERATIONS]
answers = [{"id": case["id"], **answer(case["request"])} for case in cases]
document = {"format": "wavecheck-answers", "version": 1, "name": "PyWavelets", "answers": answers}
json.dump(document, sys.stdout, default=np.ndarray.tolist)

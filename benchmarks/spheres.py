"""A 1° sphere in each format, with numbers as long as that program writes them."""

import io

import numpy as np

THETA, PHI = (each.ravel() for each in np.meshgrid(np.arange(181.0), np.arange(361.0)))


def _fields(axis):
    """A cardioid that is polarised along y, with its beam along x or z."""
    t, p = np.radians(THETA), np.radians(PHI)
    ahead = np.sin(t) * np.cos(p) if axis == "x" else np.cos(t)
    size = (1.01 + ahead) * np.exp(0.7j * ahead)
    return size * np.cos(t) * np.sin(p), size * np.cos(p)


def _text(block, form):
    np.savetxt(text := io.StringIO(), block, form)
    return text.getvalue()


def files(axis):
    """By name: the file's text, and the same rows of numbers alone."""
    one, two = _fields(axis)
    parts = np.c_[one.real, one.imag, two.real, two.imag]
    powers = abs(one) ** 2, abs(two) ** 2, abs(one) ** 2 + abs(two) ** 2
    db = 10 * np.log10(np.maximum(np.transpose(powers), 1e-30))
    phases = np.angle(one, deg=True), np.angle(two, deg=True)
    heads, rows = {}, {}

    heads["NEC"] = "NUMERICAL ELECTROMAGNETICS CODE\nFREQUENCY : 1.2960E+03 MHz\n--- RADIATION PATTERNS ---\n"
    block = np.c_[THETA, PHI, db, 0 * PHI, 0 * PHI, abs(one), phases[0], abs(two), phases[1]]
    rows["NEC"] = _text(block, "%8.2f %9.2f %9.2f %8.2f %8.2f %11.4f %9.2f LINEAR %11.4E %9.2f %11.4E %9.2f")

    heads["CST .txt"] = "Theta [deg.] Phi [deg.] Abs(Dir.)[dBi] Abs(Theta)[dBi] Phase(Theta)[deg.] Abs(Phi)[dBi]\n---\n"
    block = np.c_[THETA, PHI, db[:, 2], db[:, 0], phases[0], db[:, 1], phases[1], 0 * PHI + 40]
    rows["CST .txt"] = _text(block, "%8.3f %15.3f %20.3e %19.3e %19.3f %19.3e %19.3f %19.3e     ")

    heads[".ffs"] = (
        "// CST Farfield Source File\n3.0\nFarfield\n1\n0 0 0\n0 0 1\n1 0 0\n1\n1\n1\n1e9\n//\n361 181\n//\n"
    )
    rows[".ffs"] = _text(np.c_[PHI, THETA, parts], "%8.3f %9.3f %16.8e %16.8e %15.8e %16.8e")

    heads[".ffe"] = "##File Type: Far field\n#Frequency: 1e9\n#No. of Theta Samples: 181\n#No. of Phi Samples: 361\n"
    heads[".ffe"] += '# "Theta" "Phi" "Re(Etheta)"\n'
    rows[".ffe"] = _text(np.c_[THETA, PHI, parts, db], "%18.8E")

    heads[".ffd"] = "0 180 181\n0 360 361\nFrequencies 1\nFrequency 1e9\n"
    rows[".ffd"] = _text(parts.reshape(361, 181, 4).swapaxes(0, 1).reshape(-1, 4), "%.15e")

    heads["HFSS CSV"] = "Phi[deg],Theta[deg],dB(GainTotal)\n"
    rows["HFSS CSV"] = _text(np.c_[PHI, THETA, db[:, 2]], "%g,%g,%g")

    found = {name: (heads[name] + text + "\n RUN TIME\n" * (name == "NEC"), text) for name, text in rows.items()}
    cuts = [_text(cut, "%17.10E") for cut in parts.reshape(361, 181, 4)]
    found[".cut"] = "".join(f"Cut\n0 1 181 {phi} 1 1 2\n{cut}" for phi, cut in enumerate(cuts)), "".join(cuts)
    return {name: (text, bare.replace("LINEAR", "").replace(",", " ")) for name, (text, bare) in found.items()}

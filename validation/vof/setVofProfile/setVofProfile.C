// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gives the water of a VOF case, and its fixedValue inlets, the profile in
// system/setMomentsDict. The twin and the VOF case then start from one file.

#include "cases/properties/vectorProfile.H"
#include "vof/columns/vofColumns.H"
#include "argList.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Sets U in the water from the profile in system/setMomentsDict.");

#include "setRootCase.H"
#include "createTime.H"

    const vectorProfile profile(entries(readDictionary(
        runTime,
        runTime.system(),
        "setMomentsDict",
        "Copy it from a tutorial.")));

    const auto mesh = compat::readMesh(runTime);
    const auto U =
        readField<vector>(fieldFile(*mesh, "U"), *mesh, dimLength / dimTime);

    vofColumns columns(*mesh, entries(dictionary::null));
    columns.update();
    for (label column = 0; column < columns.size(); ++column)
    {
        const scalar h = columns.depth(column);
        for (const vofColumns::layer& l : columns.layers(column))
        {
            (*U)[l.cell] = l.alpha > 0
                ? profile.value((l.lower + l.upper) / 2 / h, h)
                : vector::zero;
        }
    }

    for (fvPatchVectorField& patch : U->boundaryFieldRef())
    {
        if (patch.type() == "fixedValue")
        {
            patch == patch.patchInternalField();
        }
    }
    writeOrRefuse(*U);
    return 0;
}

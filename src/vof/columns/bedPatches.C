// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/bedPatches.H"
#include "wallPolyPatch.H"
#include "wordReList.H"

namespace Foam
{
namespace
{

//- Not an inlet that leans, nor the open air over a hillside
bool isLikelyBed(
    const polyMesh& mesh, const planeFrame& frame, const polyPatch& patch)
{
    scalar lead = 0;
    for (label facei = patch.start(); facei < patch.start() + patch.size();
         ++facei)
    {
        lead += max(floorArea(mesh, frame, facei), 0.0)
            - 0.5 * mag(areaVector(mesh, facei));
    }
    return returnReduce(lead, sumOp<scalar>()) > 0 || isA<wallPolyPatch>(patch);
}

} // namespace
} // namespace Foam


Foam::scalar Foam::floorArea(
    const polyMesh& mesh, const planeFrame& frame, const label facei)
{
    const vector area = areaVector(mesh, facei);
    const scalar seen = -(area & frame.up());

    // Less is the rounding of the points of an upright face
    constexpr scalar leastLean = 1e-4;
    return mag(seen) > leastLean * mag(area) ? seen : 0;
}


Foam::labelList Foam::findBedPatches(
    const polyMesh& mesh, const planeFrame& frame, const entries& in)
{
    labelList floors;
    wordList names;
    for (const polyPatch& patch : compat::patches(mesh))
    {
        if (patch.coupled())
        {
            continue;
        }
        bool isFloor = false;
        for (label i = 0; i < patch.size() && !isFloor; ++i)
        {
            isFloor = floorArea(mesh, frame, patch.start() + i) > 0;
        }
        if (returnReduce(isFloor, orOp<bool>()))
        {
            floors.append(patch.index());
            names.append(patch.name());
        }
    }

    if (floors.empty())
    {
        refuse(
            "constant/polyMesh",
            "no patch lies below the water. Check constant/g.");
    }

    if (!in.found("bed"))
    {
        labelList beds;
        for (const label patchi : floors)
        {
            if (isLikelyBed(mesh, frame, compat::patches(mesh)[patchi]))
            {
                beds.append(patchi);
            }
        }
        return beds.empty() ? floors : beds;
    }

    const std::string example = '(' + names[0] + ')';
    const bool isList =
        in.dict().isDict("bed") || in.dict().lookup("bed").size() != 1;
    const wordReList wanted = isList
        ? in.read<wordReList>("bed", example)
        : wordReList(1, in.read<wordRe>("bed", example));

    labelHashSet beds;
    for (const wordRe& name : wanted)
    {
        const labelHashSet matches =
            compat::patches(mesh).patchSet(wordReList(1, name), false);
        if (std::none_of(
                floors.begin(),
                floors.end(),
                [&](const label i) { return matches.found(i); })
            && (matches.empty() || wanted.size() == 1))
        {
            refuse(
                in.where(),
                "bed names ",
                name,
                ", which is no patch that water can lie on. Use ",
                alternatives(names),
                '.');
        }
        beds |= matches;
    }
    if (beds.empty())
    {
        refuse(in.where(), "bed is empty. Name ", alternatives(names), '.');
    }
    return beds.sortedToc();
}

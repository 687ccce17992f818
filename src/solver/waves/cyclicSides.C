// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/waves/cyclicSides.H"
#include "cases/area/ranks.H"
#include "compat/mesh.H"

std::vector<swm::vec2> Foam::cyclicSeparations(
    const polyMesh& mesh, const planeFrame& frame)
{
    // A rank may have one half alone, so the halves are matched by their
    // normals
    struct side
    {
        swm::vec2 place;
        swm::vec2 normal;
    };
    std::vector<side> own;
    for (const polyPatch& patch : compat::patches(mesh))
    {
        if (!patch.empty()
            && (patch.type() == "cyclic" || patch.type() == "processorCyclic"))
        {
            const swm::vec2 n = frame.toPlane(areaVector(mesh, patch.start()));
            own.push_back(
                {frame.position(patch[0].centre(mesh.points())),
                 (1 / length(n)) * n});
        }
    }

    constexpr scalar rounding = 1e-6;
    const std::vector<side> all = gatherAll(own);
    std::vector<swm::vec2> separations;
    for (const side& a : all)
    {
        for (const side& b : all)
        {
            if (dot(a.normal, b.normal) < rounding - 1)
            {
                separations.push_back(
                    dot(b.place - a.place, b.normal) * b.normal);
            }
        }
    }
    return separations;
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "volumeMatch.H"
#include "files/commandLines/commandLine.H"
#include "vof/columns/meshShells.H"

namespace Foam
{
namespace
{

// Differences, as shares of the volume
constexpr scalar negligible = 2e-5;
constexpr scalar fromMeshing = 5e-3;
constexpr scalar implausible = 0.5;

struct waterOnFloor
{
    scalar volume = 0;
    scalar wetArea = 0;
};


waterOnFloor shallowWater(
    const std::vector<const fvMesh*>& meshes, const shallowSource& source)
{
    const swm::slopedFlow& flow = source.flow();
    std::vector<waterOnFloor> cells(flow.nCells());
    const auto add = [&](const int cell, const scalar area, const scalar volume)
    {
        cells[cell].volume += volume;
        cells[cell].wetArea += volume != 0 ? area : 0;
    };

    for (const fvMesh* mesh : meshes)
    {
        for (const polyPatch& patch : compat::patches(*mesh))
        {
            for (label i = 0; !patch.coupled() && i < patch.size(); ++i)
            {
                const swm::shell face =
                    faceShell(*mesh, source.area(), patch.start() + i);
                for (const swm::triangle& t : face.triangles())
                {
                    if (planArea(t) < 0)
                    {
                        flow.forCellsOver(t, add);
                    }
                }
            }
        }
    }

    // A deck over the bed adds no ground
    waterOnFloor all;
    for (int cell = 0; cell < flow.nCells(); ++cell)
    {
        const scalar once =
            flow.area(cell) / max(cells[cell].wetArea, flow.area(cell));
        all.volume += once * cells[cell].volume;
        all.wetArea += once * cells[cell].wetArea;
    }
    return all;
}


struct vofWater
{
    vofWater(
        const std::vector<const fvMesh*>& meshes, const vofSampler& sampler)
    {
        for (const fvMesh* mesh : meshes)
        {
            for (label celli = 0; celli < mesh->nCells(); ++celli, ++nCells)
            {
                const scalar alpha = sampler.alphaIn(*mesh, celli);
                volume += max(alpha, 0.0) * mesh->cellVolumes()[celli];
                if (alpha < 0)
                {
                    ++nUncovered;
                    least = min(least, mesh->cellCentres()[celli]);
                    greatest = max(greatest, mesh->cellCentres()[celli]);
                }
            }
        }
    }

    scalar volume = 0;
    label nCells = 0;
    label nUncovered = 0;

    //- About the centres of the cells that are not covered
    point least = point::uniform(VGREAT);
    point greatest = point::uniform(-VGREAT);
};


void nameUncovered(const vofWater& vof)
{
    const std::string where =
        text("their centres lie from ", vof.least, " to ", vof.greatest);
    if (vof.nUncovered == vof.nCells)
    {
        swm::fail(
            "The shallow case does not cover any of the VOF cells: " + where
            + ". Give both cases the same coordinates.");
    }
    if (vof.nUncovered > 0)
    {
        swm::warn(text(
            "The shallow case does not cover ",
            vof.nUncovered,
            " of the ",
            vof.nCells,
            " VOF cells: ",
            where,
            ". They keep the values that they have."));
    }
}

} // namespace
} // namespace Foam


std::string Foam::matchVolume(
    const std::vector<const fvMesh*>& meshes,
    const vofSampler& sampler,
    shallowSource& source)
{
    const waterOnFloor shallow = shallowWater(meshes, source);
    vofWater vof(meshes, sampler);
    nameUncovered(vof);
    if (shallow.volume <= 0)
    {
        swm::warn(
            "The shallow case has no water over the VOF mesh at this time.");
        return "";
    }

    const auto lack = [&] { return 1 - vof.volume / shallow.volume; };
    const auto volumes = [&]
    {
        return text(
            "The VOF mesh gets ",
            vof.volume,
            " m3 of water, and the shallow case has ",
            shallow.volume,
            " m3 over the same ground.");
    };

    if (mag(lack()) > fromMeshing)
    {
        const std::string why = volumes()
            + " So their beds differ, or the VOF mesh is not as tall as the "
              "water, or something stands in it.";
        if (mag(lack()) > implausible)
        {
            swm::fail(
                why + " Check that zb is the level of the VOF mesh's bed.");
        }
        swm::warn(why + " The level is kept.");
        return "";
    }

    scalar raised = 0;
    for (int pass = 0; pass < 3 && mag(lack()) > negligible; ++pass)
    {
        const scalar rise = lack() * shallow.volume / shallow.wetArea;
        source.raise(rise);
        raised += rise;
        vof = vofWater(meshes, sampler);
    }
    return volumes()
        + (raised == 0
               ? ""
               : text(" For that, the surface is moved by ", raised, " m."))
        + '\n';
}

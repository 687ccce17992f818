// SPDX-License-Identifier: GPL-3.0-or-later

#include "departures.H"
#include "files/meshes/polygonMesh.H"
#include "vof/twins/twinDraft.H"

#include <numeric>

namespace Foam
{
namespace
{

bool isWater(const scalar alpha)
{
    return alpha > 0.5;
}


//- Whether each cell holds air that has no way to the largest body of air
std::vector<bool> findTrappedAir(const polyMesh& mesh, const scalarField& alpha)
{
    std::vector<label> parents(mesh.nCells());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](label celli)
    {
        while (parents[celli] != celli)
        {
            celli = parents[celli] = parents[parents[celli]];
        }
        return celli;
    };

    forAll(mesh.faceNeighbour(), facei)
    {
        const label a = mesh.faceOwner()[facei];
        const label b = mesh.faceNeighbour()[facei];
        if (!isWater(alpha[a]) && !isWater(alpha[b]))
        {
            parents[rootOf(a)] = rootOf(b);
        }
    }

    std::vector<label> sizes(parents.size());
    forAll(alpha, celli)
    {
        sizes[rootOf(celli)] += label(!isWater(alpha[celli]));
    }
    const auto open =
        label(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());

    std::vector<bool> isTrapped(parents.size());
    forAll(alpha, celli)
    {
        isTrapped[celli] = !isWater(alpha[celli]) && rootOf(celli) != open;
    }
    return isTrapped;
}


//- The thickness of each kind in a column
std::array<scalar, swm::nDepartures> thicknesses(
    const std::vector<vofColumns::layer>& layers,
    const std::vector<bool>& isTrapped,
    const vector& up,
    const scalar g)
{
    std::array<scalar, swm::nDepartures> found{};

    // From the bed up: the water that lies on it, and the air that water covers
    scalar lying = 0;
    scalar bubbles = 0;
    bool isOverOpenAir = false;
    scalar upwards = 0;
    scalar inAll = 0;
    for (const vofColumns::layer& l : layers)
    {
        if (!isWater(l.alpha))
        {
            isOverOpenAir = isOverOpenAir || !isTrapped[l.cell];
            bubbles += isTrapped[l.cell] ? l.upper - l.lower - l.water() : 0;
        }
        else if (isOverOpenAir)
        {
            found[lying > 0 ? swm::overturning : swm::jet] += l.water();
        }
        else
        {
            found[swm::trappedAir] += std::exchange(bubbles, 0);
            lying += l.water();
            upwards += l.water() * sqr(l.U & up);
            inAll += l.water() * magSqr(l.U);
        }
    }

    if (!layers.empty() && isWater(layers.back().alpha))
    {
        found[swm::againstLid] = lying;
    }

    // At more than 45 degrees, and at more than a third of the speed of waves
    if (upwards > inAll / 2 && upwards > g * sqr(lying) / 9)
    {
        found[swm::steepFlow] = lying;
    }
    return found;
}

} // namespace
} // namespace Foam


std::array<swm::departure, swm::nDepartures> Foam::measureDepartures(
    const polyMesh& mesh,
    const vofColumns& columns,
    const scalarField& alpha,
    const scalar g)
{
    const std::vector<bool> isTrapped = findTrappedAir(mesh, alpha);

    scalar water = 0;
    std::array<scalar, swm::nDepartures> volumes{};
    std::array<std::pair<scalar, label>, swm::nDepartures> thickest{};
    for (label column = 0; column < columns.size(); ++column)
    {
        water += columns.area(column) * columns.depth(column);
        const auto found = thicknesses(
            columns.layers(column), isTrapped, columns.frame().up(), g);
        for (int kind = 0; kind < swm::nDepartures; ++kind)
        {
            volumes[kind] += columns.area(column) * found[kind];
            thickest[kind] = std::max(thickest[kind], {found[kind], column});
        }
    }

    std::array<swm::departure, swm::nDepartures> all;
    for (int kind = 0; kind < swm::nDepartures; ++kind)
    {
        const point place = columns.bedCentre(thickest[kind].second);
        all[kind] = {
            volumes[kind] / max(water, VSMALL), swm::pointText(plain(place))};
    }
    return all;
}

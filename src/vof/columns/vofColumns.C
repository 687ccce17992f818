// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/vofColumns.H"
#include "core/model/legendre.H"
#include "vof/columns/bedPatches.H"

#include "surfaceFields.H"

namespace Foam
{
namespace
{

//- How far a VOF solver's alpha strays from 0 in air and from 1 in water
constexpr scalar alphaRoundOff = 1e-6;


//- A boundary face that water can lie on
struct floorFace
{
    floorFace(
        const polyMesh& mesh, const planeFrame& frame, const label facei) :
        area(floorArea(mesh, frame, facei))
    {
        const face& f = mesh.faces()[facei];
        const point centre = f.centre(mesh.points());
        for (const label pointi : f)
        {
            radius = max(
                radius, length(frame.toPlane(mesh.points()[pointi] - centre)));
        }
        upwards = {
            frame.position(centre),
            centre & frame.up(),
            min(radius, area / radius)};
    }

    scalar area;
    scalar radius = 0;
    ray upwards{};
};

} // namespace
} // namespace Foam


Foam::scalar Foam::vofColumns::depthOf(const std::vector<layer>& layers)
{
    scalar h = 0;
    for (const layer& l : layers)
    {
        h += l.water();
    }

    // Of the height: a choice, far below any one cell that holds water
    constexpr scalar traceOfWater = 1e-3 * alphaRoundOff;
    return layers.empty() || h < traceOfWater * layers.back().upper ? 0 : h;
}


Foam::List<Foam::vector> Foam::vofColumns::momentsOf(
    const std::vector<layer>& layers, const label n)
{
    List<vector> moments(n + 1, vector::zero);

    const scalar h = depthOf(layers);
    scalar zeta = 0;
    for (const layer& l : layers)
    {
        if (h > 0 && l.alpha > 0)
        {
            const scalar next = zeta + l.water() / h;
            const swm::basisValues share =
                swm::layerCoefficients(n, zeta, next);
            forAll(moments, i)
            {
                moments[i] += share[i] * l.U;
            }
            zeta = next;
        }
    }
    return moments;
}


Foam::vofColumns::vofColumns(const fvMesh& mesh, const entries& in) :
    waterColumns(planeFrame::ofVolumeMesh(mesh, readGravity(mesh.time()))),
    mesh_(mesh),
    alphaName_(
        in.found("alpha") ? in.read<word>("alpha", "alpha.water")
                          : "alpha.water"),
    velocityName_(in.found("U") ? in.read<word>("U", "U") : "U"),
    bedPatches_(findBedPatches(mesh, frame(), in))
{
    std::vector<label> floors;
    std::vector<ray> rays;
    for (const label patchi : bedPatches_)
    {
        const polyPatch& patch = compat::patches(mesh)[patchi];
        for (label facei = patch.start(); facei < patch.start() + patch.size();
             ++facei)
        {
            if (floorArea(mesh, frame(), facei) > 0)
            {
                floors.push_back(facei);
                rays.push_back(floorFace(mesh, frame(), facei).upwards);
            }
        }
    }
    if (!returnReduce(!floors.empty(), orOp<bool>()))
    {
        refuse(
            in.where(),
            "bed has no face that water can lie on. Name other patches.");
    }

    // Unless it is asked for, the deck of a bridge or of a boat is no bed
    const std::vector<bool> isDeck = in.found("bed")
        ? std::vector<bool>(floors.size())
        : liesOverAnother(mesh, frame(), floors, rays);

    std::vector<ray> fromBed;
    scalarField nFaces(compat::patches(mesh).size(), 0);
    for (std::size_t i = 0; i < floors.size(); ++i)
    {
        if (!isDeck[i])
        {
            const floorFace f(mesh, frame(), floors[i]);
            addColumn({rays[i].position, f.radius}, f.area, rays[i].startLevel);
            bedFaces_.push_back(floors[i]);
            fromBed.push_back(rays[i]);
            ++nFaces[compat::patches(mesh).whichPatch(floors[i])];
        }
    }
    findLayers(fromBed);

    labelList used;
    for (const label patchi : bedPatches_)
    {
        if (returnReduce(nFaces[patchi], sumOp<scalar>()) > 0)
        {
            used.append(patchi);
        }
    }
    bedPatches_ = used;
}


void Foam::vofColumns::findLayers(const std::vector<ray>& rays)
{
    std::vector<std::pair<label, label>> homes;
    homes.reserve(size());
    for (label column = 0; column < size(); ++column)
    {
        homes.emplace_back(Pstream::myProcNo(), column);
    }
    homes = gatherAll(homes);

    // Each piece goes to the rank of its column
    ByRank<rayPiece> pieces(Pstream::nProcs());
    cellsToSend_.resize(Pstream::nProcs());
    for (rayPiece piece : traceRays(mesh_, frame(), gatherAll(rays)))
    {
        const auto [rank, column] = homes[piece.ray];
        piece.ray = column;
        pieces[rank].push_back(piece);
        cellsToSend_[rank].push_back(piece.cell);
    }
    pieces = exchange(std::move(pieces));

    const auto toLayer = [this](const rayPiece& p)
    {
        const scalar bed = bedLevel(p.ray);
        return layer{p.cell, p.lower - bed, p.upper - bed, 0, vector::zero};
    };
    const auto isBelow = [](const layer& a, const layer& b)
    { return a.lower < b.lower; };

    layers_.resize(size());
    for (const auto& list : pieces)
    {
        for (const rayPiece& piece : list)
        {
            layers_[piece.ray].push_back(toLayer(piece));
        }
    }
    for (auto& column : layers_)
    {
        std::sort(column.begin(), column.end(), isBelow);
    }

    for (const auto& list : pieces)
    {
        layersToFill_.emplace_back();
        for (const rayPiece& piece : list)
        {
            auto& column = layers_[piece.ray];
            layersToFill_.back().push_back(&*std::lower_bound(
                column.begin(), column.end(), toLayer(piece), isBelow));
        }
    }
}


void Foam::vofColumns::update()
{
    const tmp<scalarField> alpha = cellValues<scalar>(mesh_, alphaName_);
    const tmp<vectorField> U = cellValues<vector>(mesh_, velocityName_);

    ByRank<std::pair<scalar, vector>> values(Pstream::nProcs());
    for (label rank = 0; rank < Pstream::nProcs(); ++rank)
    {
        for (const label celli : cellsToSend_[rank])
        {
            values[rank].emplace_back(alpha()[celli], U()[celli]);
        }
    }
    values = exchange(std::move(values));

    for (label rank = 0; rank < Pstream::nProcs(); ++rank)
    {
        for (std::size_t i = 0; i < values[rank].size(); ++i)
        {
            layer& l = *layersToFill_[rank][i];
            std::tie(l.alpha, l.U) = values[rank][i];
        }
    }

    for (label column = 0; relativeVelocity_ && column < size(); ++column)
    {
        for (layer& l : layers_[column])
        {
            l.U = relativeVelocity_(
                bedCentre(column) + (l.lower + l.upper) / 2 * frame().up(),
                l.U);
        }
    }

    if (noSlip_.empty())
    {
        noSlip_.setSize(compat::patches(mesh_).size(), false);
        for (const label patchi : bedPatches_)
        {
            noSlip_[patchi] =
                isNoSlip(mesh_, velocityName_, compat::patches(mesh_)[patchi]);
        }
    }
}


Foam::scalarField Foam::vofColumns::outflows()
{
    const word phase = alphaName_.substr(alphaName_.find('.') + 1);
    for (const word& name : wordList{"alphaPhi0." + phase, "alphaPhi." + phase})
    {
        if (mesh_.foundObject<surfaceScalarField>(name))
        {
            const auto& flux =
                mesh_.lookupObject<surfaceScalarField>(name).boundaryField();
            scalarField sums(flux.size());
            forAll(sums, patchi)
            {
                sums[patchi] = sum(flux[patchi]);
            }
            return sums;
        }
    }

    const tmp<scalarField> alpha = cellValues<scalar>(mesh_, alphaName_);
    const tmp<vectorField> U = cellValues<vector>(mesh_, velocityName_);
    return sumOverOpenPatches(
        mesh_, [&](const label celli) { return alpha()[celli] * U()[celli]; });
}


Foam::List<Foam::vector> Foam::vofColumns::moments(
    const label column, const label n) const
{
    List<vector> values = momentsOf(layers_[column], n);
    for (vector& v : values)
    {
        v = frame().toSpace(frame().toPlane(v));
    }
    return values;
}


Foam::vector Foam::vofColumns::velocityAt(
    const label column, const scalar zeta) const
{
    const scalar height = zeta * depth(column);

    std::optional<profilePoint> below;
    scalar stacked = 0;
    for (const layer& l : layers_[column])
    {
        if (l.alpha > alphaRoundOff)
        {
            const scalar middle = stacked + l.water() / 2;
            if (middle >= height && below)
            {
                return l.U
                    + (middle - height) / (middle - below->height)
                    * (below->U - l.U);
            }
            below = {middle, l.U};
            stacked += l.water();
            if (middle >= height)
            {
                break;
            }
        }
    }
    return below ? below->U : vector::zero;
}


std::vector<Foam::profilePoint> Foam::vofColumns::profile(
    const label column, const scalar alphaMin) const
{
    std::vector<profilePoint> points;
    for (const layer& l : layers_[column])
    {
        if (max(l.alpha, 0.0) >= min(alphaMin, 1 - alphaRoundOff))
        {
            points.push_back({(l.lower + l.upper) / 2, l.U});
        }
    }

    if (!points.empty()
        && noSlip_[compat::patches(mesh_).whichPatch(bedFaces_[column])])
    {
        points.insert(points.begin(), {0, vector::zero});
    }
    return points;
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/openEdges.H"
#include "cases/fields/fieldFiles.H"

namespace Foam
{
namespace
{

const char* const fieldName = "openEdges";

//- Whether the ground has the same level everywhere, on all ranks
bool isLevel(const swm::flowState& flow)
{
    scalar lowest = GREAT;
    scalar highest = -GREAT;
    for (int cell = 0; flow.hasBed() && cell < flow.layout.nCells(); ++cell)
    {
        lowest = min(lowest, flow.bed(flow.layout.slot(cell)));
        highest = max(highest, flow.bed(flow.layout.slot(cell)));
    }
    reduce(lowest, minOp<scalar>());
    reduce(highest, maxOp<scalar>());
    return highest <= lowest && length(flow.parameters.gAlong) == 0;
}


void boundWave(
    patchStates& states, const label e, const scalar h0, const scalar u0)
{
    const scalar c0 =
        states.celerity(h0 + states.bedInside(e) - states.bedAtState(e));
    const scalar c = states.celerity(states.depth(e));
    const scalar u = states.outwardSpeed(e);

    const scalar outgoing = (u - u0) + 2 * (c - c0);
    const scalar incoming = (u - u0) - 2 * (c - c0);
    if (u < c && mag(incoming) > mag(outgoing))
    {
        const scalar allowed = std::copysign(outgoing, incoming);
        states.setWaves(
            e, c0 + (outgoing - allowed) / 4, u0 + (outgoing + allowed) / 2);
    }
}


void boundInflow(
    patchStates& states, const label e, const scalar h0, const scalar u0)
{
    const scalar inwards = -states.outwardSpeed(e);
    const scalar most = h0 * max(-u0, inwards);
    if (inwards > 0 && states.depth(e) * inwards > most)
    {
        states.setCrossingSpeed(e, -most / states.depth(e));
    }
}

} // namespace
} // namespace Foam


Foam::openEdges::openEdges(
    const fvMesh& mesh,
    const areaMesh& area,
    const swm::flowState& flow,
    const swm::openBed& bed,
    const labelList& patches) :
    mesh_(mesh), startTime_(mesh.time().value()), isLevel_(isLevel(flow))
{
    if (patches.empty())
    {
        return;
    }
    for (const label patchi : patches)
    {
        patches_[patchi].edges.resize(mesh.boundary()[patchi].size());
    }
    readStarts();

    for (auto& [patchi, patch] : patches_)
    {
        int b = area.patchStart(patchi);
        for (start& s : patch.edges)
        {
            const swm::edge& e = area.boundaryEdge(b);
            if (s.was == unknown)
            {
                s.depth = flow.depth(e.owner);
                s.speed =
                    dot(flow.moment(e.owner, 0), e.normal) / length(e.normal);
                s.was = s.depth <= swm::dryDepth ? slope
                    : isLevel_                   ? flat
                    : bed.surfaceFollowed(b)     ? slope
                                                 : lake;
            }
            patch.inflow += length(e.normal) * s.depth * max(-s.speed, 0.0);
            hasBounds_ = hasBounds_ || s.was != flat;
            ++b;
        }
    }
    reduce(hasBounds_, orOp<bool>());
}


void Foam::openEdges::readStarts()
{
    const IOobject file =
        fieldFile(mesh_, fieldName, IOobject::NO_WRITE, false);
    if (!compat::exists(file))
    {
        return;
    }

    Info << "Open edges go on from the start that " << casePath(file).c_str()
         << " remembers." << endl;
    const auto field = readField<vector>(file, mesh_, dimless);
    for (auto& [patchi, patch] : patches_)
    {
        const vectorField& values = field->boundaryField()[patchi];
        forAll(values, e)
        {
            const vector& v = values[e];
            if (v.x() >= 0
                && (v.z() == flat || v.z() == slope || v.z() == lake))
            {
                patch.edges[e] = {v.x(), v.y(), kind(int(v.z()))};
            }
        }
    }
}


void Foam::openEdges::bound(
    const label patchi, patchStates& states, const bool onlyOut) const
{
    const auto patch = patches_.find(patchi);
    if (!hasBounds_ || patch == patches_.end())
    {
        return;
    }

    for (label e = 0; e < states.size(); ++e)
    {
        const start& s = patch->second.edges[e];
        if (s.was != flat && (!onlyOut || states.outwardSpeed(e) > 0))
        {
            (s.was == lake ? boundWave
                           : boundInflow)(states, e, s.depth, s.speed);
        }
    }
}


void Foam::openEdges::boundMoment(patchStates& states, const label i) const
{
    for (label e = 0; !isLevel_ && e < states.size(); ++e)
    {
        const scalar most = length(states.moment(e, 0));
        const swm::vec2 a = states.moment(e, i);
        if (length(a) > most)
        {
            states.setMoment(e, i, (most / length(a)) * a);
        }
    }
}


void Foam::openEdges::warnOfInflow(
    const scalarField& outflows, const scalar volume)
{
    const scalar duration = mesh_.time().value() - startTime_;
    for (auto& [patchi, patch] : patches_)
    {
        const scalar came = returnReduce(-outflows[patchi], sumOp<scalar>());
        const scalar steady =
            returnReduce(patch.inflow * duration, sumOp<scalar>());

        // A choice, for the warning alone
        constexpr scalar excess = 0.1;
        if (!patch.hasWarned
            && came > (1 + excess) * steady + excess * volume + SMALL)
        {
            patch.hasWarned = true;
            warn(
                casePath(fieldFile(mesh_, "h")),
                came,
                " m3 have come in through patch ",
                mesh_.boundary()[patchi].name(),
                ", which copies the depth inside. If the ground does not go on "
                "there with such water on it, use freeOutflow for h, or slip "
                "for Um.");
        }
    }
}


void Foam::openEdges::write() const
{
    if (!hasBounds_)
    {
        return;
    }

    volVectorField field(
        fieldFile(mesh_, fieldName, IOobject::NO_WRITE, false),
        mesh_,
        dimensionedVector("zero", dimless, Zero));
    for (const auto& [patchi, patch] : patches_)
    {
        vectorField& values = field.boundaryFieldRef()[patchi];
        forAll(values, e)
        {
            const start& s = patch.edges[e];
            values[e] = vector(s.depth, s.speed, s.was);
        }
    }
    writeOrRefuse(field);
}

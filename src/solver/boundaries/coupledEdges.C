// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/coupledEdges.H"
#include "compat/mesh.H"
#include "cases/entries/refuse.H"
#include "IPstream.H"
#include "OPstream.H"
#include "processorPolyPatch.H"

namespace
{

swm::vec2 turned(const swm::vec2& v, const swm::vec2& turn)
{
    return {turn.x * v.x - turn.y * v.y, turn.y * v.x + turn.x * v.y};
}

} // namespace


Foam::coupledEdges::coupledEdges(
    const polyMesh& mesh, areaMesh& area, const swm::blockLayout& layout) :
    patches_(compat::patches(mesh).size())
{
    for (const polyPatch& patch : compat::patches(mesh))
    {
        coupledPatch& p = patches_[patch.index()];
        if (!patch.coupled() && patch.type().find("cyclic") != 0)
        {
            continue;
        }

        p.firstSlot = layout.ghostSlot(area.patchStart(patch.index()));
        p.size = patch.size();
        if (const auto* processor =
                dynamic_cast<const processorPolyPatch*>(&patch))
        {
            p.rank = processor->neighbProcNo();
            p.partner = processor->tag();
        }
        else if (patch.type() == cyclicPolyPatch::typeName)
        {
            p.rank = -1;
            p.partner =
                compat::neighbourPatch(refCast<const cyclicPolyPatch>(patch));
        }
        else
        {
            refuse(
                "constant/polyMesh/boundary",
                "patch ",
                patch.name(),
                " has type ",
                patch.type(),
                ". Couple patches face to face, with type cyclic.");
        }
    }

    matchGeometry(area, layout);
}


void Foam::coupledEdges::matchGeometry(
    areaMesh& area, const swm::blockLayout& layout)
{
    swm::blockField beyond(layout.nBlocks(), 4);
    for (int b = 0; b < layout.nGhosts(); ++b)
    {
        beyond.setVector(layout.ghostSlot(b), 0, area.boundaryEdge(b).normal);
        beyond.setVector(
            layout.ghostSlot(b), 2, area.boundaryEdge(b).fromOwner);
    }
    swap(beyond, beyond.nComponents());

    for (coupledPatch& p : patches_)
    {
        bool turns = false;
        for (int slot = p.firstSlot; slot < p.firstSlot + p.size; ++slot)
        {
            swm::edge& e =
                area.edges[area.nInternalEdges + slot - layout.ghostSlot(0)];
            const swm::vec2 theirs = -beyond.vector(slot, 0);

            const scalar angle = std::atan2(
                theirs.x * e.normal.y - theirs.y * e.normal.x,
                dot(theirs, e.normal));
            p.turns.push_back({std::cos(angle), std::sin(angle)});
            turns = turns || angle != 0;

            // Both sides must pass the same water, however points were rounded
            e.normal = 0.5 * (e.normal + turned(theirs, p.turns.back()));
            e.fromNeighbour = turned(beyond.vector(slot, 2), p.turns.back());
        }
        if (!turns)
        {
            p.turns.clear();
        }
    }
}


void Foam::coupledEdges::swap(
    swm::blockField& field, const int firstVector, const int endOfVectors)
{
    const int n = field.nComponents();
    const label firstRequest = UPstream::nRequests();

    for (coupledPatch& p : patches_)
    {
        p.sent.resize(p.size * n);
        for (int i = 0; i < p.size * n; ++i)
        {
            p.sent[i] = field(p.firstSlot + i / n, i % n);
        }

        if (p.size > 0 && p.rank >= 0)
        {
            p.received.resize(p.sent.size());
            const std::streamsize nBytes = p.sent.size() * sizeof(double);
            const auto type = UPstream::commsTypes::nonBlocking;
            UIPstream::read(
                type,
                p.rank,
                reinterpret_cast<char*>(p.received.data()),
                nBytes,
                p.partner);
            UOPstream::write(
                type,
                p.rank,
                reinterpret_cast<char*>(p.sent.data()),
                nBytes,
                p.partner);
        }
    }

    if (Pstream::parRun())
    {
        UPstream::waitRequests(firstRequest);
    }

    for (const coupledPatch& p : patches_)
    {
        for (int i = 0; i < p.size; ++i)
        {
            const int slot = p.firstSlot + i;
            const auto& values =
                p.rank < 0 ? patches_[p.partner].sent : p.received;
            for (int c = 0; c < n; ++c)
            {
                field(slot, c) = values[i * n + c];
            }
            for (int c = firstVector;
                 c + 1 < std::min(n, endOfVectors) && !p.turns.empty();
                 c += 2)
            {
                field.setVector(
                    slot, c, turned(field.vector(slot, c), p.turns[i]));
            }
        }
    }
}

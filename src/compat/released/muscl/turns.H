// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whose turn it is in a sweep, and for how long. With local time steps the
// clocks say: see localSteps.H. Else it is everyone's, for the whole step.

#ifndef swm_turns_H
#define swm_turns_H

#include "core/sweeps/loops.H"
#include "compat/released/muscl/musclWork.H"

namespace swm
{

//- Sets only the lanes that have a share
template<class Real>
struct MaskedView : VectorAccess<MaskedView<Real>, Real>
{
    AlignedView<Real, double> all;
    Real share;

    Real get(const int c = 0) const { return all.get(c); }

    void set(const int c, const Real& value) const
    {
        all.set(c, share > 0 ? value : get(c));
    }
};


//- Some cells, of which it is the turn of those whose step starts now, or of
//  those whose step ends now
template<class Real, bool IsLocal>
struct Turn
{
    //- event is musclWork::started or musclWork::ends
    Turn(
        const musclWork& work,
        const AlignedPlace<Real>& place,
        const musclWork::clock event) :
        cell(place)
    {
        if (IsLocal)
        {
            const auto clock = cell(reading(work.clocks));
            length = clock.get(musclWork::ends) - clock.get(musclWork::started);
            share = clock.get(event) == work.now ? length : Real{};
        }
    }

    bool isAny() const { return !IsLocal || anyLane(share > 0); }

    //- A view that leaves the others alone
    auto operator()(blockField& field) const
    {
        if constexpr (IsLocal)
        {
            return MaskedView<Real>{{}, cell(writing(field)), share};
        }
        else
        {
            return cell(writing(field));
        }
    }

    AlignedPlace<Real> cell;

    //- Of each cell's present step, as a share of the whole one
    Real length = broadcast<Real>(1);

    //- The same, but zero where it is not the cell's turn
    Real share = length;
};


//- Whether the step of a cell beside some edges ends now
template<class Owner, class Neighbour>
auto isDue(
    const musclWork& work, const Owner& owner, const Neighbour& neighbour)
{
    const auto clocks = reading(work.clocks);
    return owner(clocks).get(musclWork::ends) == work.now
        || neighbour(clocks).get(musclWork::ends) == work.now;
}


//- Calls body(owner, neighbour, geometry, size) for the edges that are due. The
//  size is an edge's length, times the share of the whole step since it was last
//  due.
template<class Real, bool IsLocal, class Body>
void forDueEdges(
    const musclWork& work, const packRanges ranges, const Body& body)
{
    const auto clocks = reading(work.clocks);
    forEdges<Real>(
        work.packs,
        ranges,
        [&](const auto owner, const auto neighbour, const auto geometry)
        {
            Real since = broadcast<Real>(1);
            if (IsLocal)
            {
                const auto due = isDue(work, owner, neighbour);
                if (!anyLane(due))
                {
                    return;
                }
                const Real last =
                    max(owner(clocks).get(musclWork::started),
                        neighbour(clocks).get(musclWork::started));
                since = due ? work.now - last : Real{};
            }
            body(
                owner,
                neighbour,
                geometry,
                since * geometry.get(musclWork::edgeLength));
        });
}

} // namespace swm

#endif

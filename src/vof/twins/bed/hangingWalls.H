// SPDX-License-Identifier: GPL-3.0-or-later
//
// What hangs into the water or stands over it, from bank to bank: a gate, a
// bridge's deck, or a baffle that stops short of the bed. Each becomes a gate.
//
// A body has water on two sides that its rim does not join. One that the water
// can go round, such as a hull, has one side, and is left. So is a long roof,
// and an arch.

#ifndef swm_hangingWalls_H
#define swm_hangingWalls_H

#include "vof/twins/bed/thinWalls.H"

namespace Foam
{

class hangingWalls
{
public:
    hangingWalls(
        const vofProblem& vof,
        const bedMesh& bed,
        const thinWalls& walls,
        twinDraft& draft);

    //- The gate that a face of the VOF mesh is part of; empty if none
    word gateOf(const point& faceCentre) const;

private:
    using link = thinWalls::link;
    using chain = std::vector<const link*>;

    //- Where the column of a cell ends
    scalar ceiling(label celli) const;
    scalar ground(label celli) const;

    //- The cells under one body, from one of them on
    std::vector<label> bodyFrom(label celli, std::vector<bool>& isLeft) const;

    void tryBody(const std::vector<label>& cells, twinDraft& draft);

    //- Unless its lip is uneven
    void addGate(
        const chain& face,
        scalar lip,
        scalar roofLength,
        const std::vector<label>& cells,
        twinDraft& draft);

    const vofProblem& vof_;
    const bedMesh& bed_;
    const thinWalls& walls_;
    std::vector<chain> linksOf_;
    std::vector<bool> isRoofed_;

    struct gate
    {
        word name;
        swm::box plan;
        scalar lip;
    };
    std::vector<gate> gates_;
};

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Waves, as the entries of a paddle or a sponge of the twin.

#ifndef swm_seaState_H
#define swm_seaState_H

#include "vof/twins/vofProblem.H"
#include "vof/twins/twinDraft.H"

namespace Foam
{

struct seaState
{
    //- height/2 cos(k.(x - origin) - 2 pi t/period + phase). The angle is from
    //  the direction, anticlockwise from above.
    struct sinusoid
    {
        scalar height;
        scalar period;
        scalar phase;
        scalar angle = 0;
    };

    //- Still water
    seaState(const vofProblem& problem, scalar level, const point& place);

    //- At an angle to the direction
    vector heading(const scalar angle) const
    {
        return std::cos(angle) * direction
            + std::sin(angle) * (vof.frame().up() ^ direction);
    }

    //- By Airy's theory, within the limits of the twin's own
    scalar wavenumber(scalar period) const;

    //- Tells of waves that the twin cannot carry, too
    std::string lines(twinDraft& draft, const std::string& title) const;

    //- In words
    std::string summary() const;

    const vofProblem& vof;
    scalar stillLevel;
    point origin;

    //- Of still water there
    scalar depth;

    vector direction = Zero;
    vector current = Zero;
    scalar rampTime = 0;

    //- Empty for still water. Any but solitary is described by the sinusoids.
    word shape;
    std::vector<sinusoid> sinusoids;

    //- Of a solitary wave
    scalar solitaryHeight = 0;
    scalar crestTime = 0;

    //- Of a spectrum
    scalar gamma = 0;
};


//- From openfoam.org's constant/waveProperties, about a place
seaState superposedWaves(
    const vofProblem& vof, const point& place, twinDraft& draft);

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Warnings of input that is legal, but that no river has: mostly a number in
// another unit, or over another datum. A model of something else may mean it,
// so the run goes on.

#ifndef swm_plausibility_H
#define swm_plausibility_H

#include "cases/properties/swmProperties.H"
#include "solver/boundaries/edgeCondition.H"
#include "solver/input/timeSeries.H"

namespace Foam
{

void questionViscosity(const swmProperties& properties);

//- Given the least and the greatest on the mesh
void questionManning(const std::string& where, scalar least, scalar greatest);
void questionChezy(const std::string& where, scalar greatest);

//- Of a rate in m/s
void questionRain(const timeSeries& rate, const Time& runTime);


//- Sets a level that is given beyond a patch against the water inside, once
class levelQuestion
{
public:
    //- All ranks call it. Beyond an opening, the level may lie far below the bed.
    void ask(
        const std::string& where,
        scalar level,
        const patchStates& states,
        bool mayBeLow = false);

private:
    bool isAsked_ = false;
};

} // namespace Foam

#endif

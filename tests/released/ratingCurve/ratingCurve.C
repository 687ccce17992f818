// SPDX-License-Identifier: GPL-3.0-or-later
//
// A boundary condition in a library of its own: an outlet that passes
//
//     q = coefficient (eta - crest)^1.5
//
// for each metre of its width, as a weir just beyond the mesh would.
//
// Copy this folder, source swmFoam's etc/bashrc and run wmake. Then write
//
//     libs ("libratingCurve.so");     // in system/controlDict
//
//     outlet                          // in 0/h
//     {
//         type ratingCurve; crest 1; coefficient 1.7; value uniform 0;
//     }

#include "shallowFlow/boundaries/edgeCondition.H"

namespace Foam::edgeConditions
{

class ratingCurve : public edgeCondition
{
public:
    TypeName("ratingCurve");

    explicit ratingCurve(const entries& in) :
        crest_(in.number("crest", dimLength, entries::anyValue)),
        coefficient_(in.number(
            "coefficient", sqrt(dimLength) / dimTime, entries::positive))
    {
        in.allow({"type", "crest", "coefficient"});
    }

    //- Keeps the depth that comes from inside, and sets the speed
    void apply(patchStates& states, scalar) override
    {
        for (label e = 0; e < states.size(); ++e)
        {
            const scalar h = max(states.depth(e), swm::dryDepth);
            const scalar head =
                std::clamp(h + states.bedAtState(e) - crest_, 0.0, h);
            states.setCrossingSpeed(e, coefficient_ * std::pow(head, 1.5) / h);
        }
    }

private:
    scalar crest_;
    scalar coefficient_;
};

makeEdgeCondition(ratingCurve, h);

} // namespace Foam::edgeConditions

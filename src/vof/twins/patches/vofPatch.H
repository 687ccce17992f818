// SPDX-License-Identifier: GPL-3.0-or-later
//
// A patch of a VOF case, with its conditions for U, alpha and p_rgh.

#ifndef swm_vofPatch_H
#define swm_vofPatch_H

#include "vof/twins/vofProblem.H"
#include "cases/stored/patchLookup.H"

namespace Foam
{

//- The entry type; empty if there is none
word typeOf(const dictionary& condition);


class vofPatch
{
public:
    vofPatch(const vofProblem& problem, const polyPatch& patch);

    //- "patch inlet: ", to start a note with
    std::string title() const { return "patch " + poly.name() + ": "; }

    bool isWall() const;

    //- At the start
    bool isSubmerged() const
    {
        // A choice, which allows for a smeared surface
        constexpr scalar submerged = 0.99;
        return mean(cellAlpha) > submerged;
    }

    point middle() const;

    //- The mean normal into the mesh, in plan and of unit length
    vector inwards() const;

    //- The mean of some values of its faces, by area
    scalar mean(const scalarField& values) const
    {
        return sum(values * mag(areas)) / sum(mag(areas));
    }

    //- An entry of one of its conditions that has a value for each face
    template<class Type>
    Field<Type> faceValues(const dictionary& condition, const word& key) const
    {
        return Field<Type>(key, deepCopy(condition), poly.size());
    }

    //- The values of a condition of the fixedValue family, at the time of the
    //  case's clock. Null for any other, and for one that cannot be run here.
    template<class Type>
    std::function<Field<Type>()> evaluator(
        const CellField<Type>& field, const dictionary& condition) const;

    const vofProblem& vof;
    const polyPatch& poly;

    dictionary U;
    dictionary alpha;
    dictionary p;

    //- Its entry in pointDisplacement, where the case has that field
    dictionary displacement;

    // For each face

    //- Outwards
    vectorField areas;

    pointField centres;

    //- The levels of its lowest and highest corners
    scalarField lower;
    scalarField upper;

    //- In the cell inside, at the start
    scalarField cellAlpha;
};

} // namespace Foam

#endif

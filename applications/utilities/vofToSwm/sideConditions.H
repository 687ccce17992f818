// SPDX-License-Identifier: GPL-3.0-or-later
//
// Translates the conditions of a VOF case on one side into those of its twin.

#ifndef swm_sideConditions_H
#define swm_sideConditions_H

#include "bedMesh.H"

namespace Foam
{

//- The entries of a patch, as lines of the twin's files
struct sideConditions
{
    //- Of h, Um, moment1, ...; none for a patch whose type says all
    std::vector<std::string> lines;

    //- What they are, in words
    std::string summary;

    //- What could not be carried over, if anything
    std::string loss;
};


class conditionTranslator
{
public:
    conditionTranslator(
        const fvMesh& mesh,
        const planeFrame& frame,
        const bedMesh& bed,
        const word& alphaName,
        label nMoments);

    sideConditions translate(const bedMesh::side& side);

private:
    //- What the case's own condition gives a patch; nothing if it fixes no
    //  value or cannot be evaluated here
    template<class Type>
    std::optional<Field<Type>> fixedValues(
        const CellField<Type>& field, const polyPatch& patch) const;

    sideConditions uniformly(
        const word& velocityType, const std::string& summary) const;

    sideConditions inlet(const bedMesh::side& side, const vectorField& U) const;

    const fvMesh& mesh_;
    const planeFrame& frame_;
    const bedMesh& bed_;
    label nMoments_;

    // The cell values, for conditions to refer to
    volScalarField alpha_;
    volVectorField U_;
};

} // namespace Foam

#endif

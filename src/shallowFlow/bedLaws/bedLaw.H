// SPDX-License-Identifier: GPL-3.0-or-later
//
// The friction of the bed, chosen by name in constant/swmProperties:
//
//     bed { type Navier; kappa 1e10; }

#ifndef swm_bedLaw_H
#define swm_bedLaw_H

#include "shallowFlow/input/swmProperties.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class fvMesh;

class bedLaw
{
public:
    TypeName("bedLaw");

    declareRunTimeSelectionTable(
        autoPtr,
        bedLaw,
        dictionary,
        (const entries& bed, const swmProperties& properties, const fvMesh& mesh),
        (bed, properties, mesh));

    static autoPtr<bedLaw> New(const swmProperties& properties, const fvMesh& mesh);

    virtual ~bedLaw() = default;

    //- kappa/rho of the Navier condition
    virtual swm::Drag<double> wall() const = 0;
};

} // namespace Foam

#endif

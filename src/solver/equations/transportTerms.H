// SPDX-License-Identifier: GPL-3.0-or-later
//
// The transport terms of all equations, which the kernels find together. They
// include the body forces, and any explicit part of the friction.

#ifndef swm_transportTerms_H
#define swm_transportTerms_H

#include "solver/fields/flowFields.H"

namespace Foam
{

class transportTerms
{
public:
    transportTerms(
        const fvMesh& mesh, const areaMesh& area, const swm::flowState& flow) :
        mesh_(mesh), area_(area), flow_(flow)
    {
    }

    //- div(h Um)
    tmp<volScalarField::Internal> mass() const
    {
        return term<scalar>(
            dimLength / dimTime,
            [this](const int slot)
            { return flow_.rates(slot, swm::depthIndex); });
    }

    //- The row of A dU/dx for h Um, and g h grad(zb)
    tmp<volVectorField::Internal> momentum() const { return moment(0); }

    //- The row of A dU/dx for h a_i
    tmp<volVectorField::Internal> moment(const label i) const
    {
        return term<vector>(
            sqr(dimLength / dimTime),
            [&](const int slot) {
                return area_.toSpace(
                    flow_.rates.vector(slot, swm::momentIndex(i)));
            });
    }

private:
    template<class Type, class Rate>
    tmp<CellValues<Type>> term(
        const dimensionSet& dimensions, const Rate& rate) const
    {
        tmp<CellValues<Type>> values(new CellValues<Type>(
            fieldFile(mesh_, "transport", IOobject::NO_WRITE, false),
            mesh_,
            dimensioned<Type>("zero", dimensions, Zero)));

        forAll(values(), celli)
        {
            values.ref()[celli] =
                -rate(flow_.layout.slot(celli)) / area_.areas[celli];
        }
        return values;
    }

    const fvMesh& mesh_;
    const areaMesh& area_;
    const swm::flowState& flow_;
};

} // namespace Foam

#endif

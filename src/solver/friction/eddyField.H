// SPDX-License-Identifier: GPL-3.0-or-later
//
// The field eddyViscosity, which shows the turbulence in plan, and from which a
// restart takes it.

#ifndef swm_eddyField_H
#define swm_eddyField_H

#include "cases/area/areaMesh.H"
#include "compat/cellField.H"
#include "core/sweeps/flowState.H"
#include <memory>

namespace Foam
{

class eddyField
{
public:
    //- It is read if the current time has it. There is none for a flow without eddies.
    eddyField(const fvMesh& mesh, swm::flowState& flow);

    void update();

private:
    const swm::flowState& flow_;
    std::unique_ptr<volScalarField> field_;
};

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// The fields orbit1 and orbit2: the parts of moment1 and moment2 that are the
// waves' own motion. The flow holds them between steps, for whoever looks, and
// is stepped without them.

#ifndef swm_orbitFields_H
#define swm_orbitFields_H

#include "core/sweeps/flowState.H"
#include "cases/fields/fieldFiles.H"
#include "cases/area/areaMesh.H"

#include <array>

namespace Foam
{

class orbitFields
{
public:
    //- Takes the flow to hold the parts that the current time has files of
    orbitFields(const fvMesh& mesh, const areaMesh& area, swm::flowState& flow);

    //- Whether the flow has moments, and lacks these parts of them
    bool areDue() const { return !fields_.empty() && !areInFlow_; }

    void addToFlow(const std::vector<std::array<swm::vec2, 2>>& orbits);

    //- Returns whether they were in it
    bool takeFromFlow();

    //- Undoes takeFromFlow
    void returnToFlow();

private:
    void add(scalar factor);

    const areaMesh& area_;
    swm::flowState& flow_;
    std::vector<std::unique_ptr<volVectorField>> fields_;
    bool areInFlow_;
};

} // namespace Foam

#endif

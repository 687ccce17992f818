// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/pressure/pressureModel.H"

namespace Foam
{
defineTypeNameAndDebug(pressureModel, 0);
defineRunTimeSelectionTable(pressureModel, mesh);
addToRunTimeSelectionTable(pressureModel, pressureModel, mesh);
} // namespace Foam


Foam::autoPtr<Foam::pressureModel> Foam::pressureModel::New(
    const swmProperties& properties,
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow,
    patchGhosts& ghosts)
{
    return properties.input().select(
        "pressure", *meshConstructorTablePtr_, typeName)(
        mesh, area, flow, ghosts);
}

// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/meshShells.H"

namespace Foam
{
namespace
{

//- As a fan about the mean of its points, as OpenFOAM takes a warped face
void addFan(
    swm::shell& whole,
    const polyMesh& mesh,
    const planeFrame& frame,
    const label facei,
    const bool isReversed)
{
    const face& f = mesh.faces()[facei];
    const auto toCorner = [&](const point& p) {
        return swm::corner{frame.position(p), p & frame.up()};
    };

    const point& first = mesh.points()[f[0]];
    vector sum = Zero;
    for (const label pointi : f)
    {
        sum += mesh.points()[pointi] - first;
    }
    const swm::corner hub = toCorner(first + sum / f.size());

    forAll(f, i)
    {
        const swm::corner a = toCorner(mesh.points()[f[i]]);
        const swm::corner b = toCorner(mesh.points()[f.nextLabel(i)]);
        whole.add({hub, isReversed ? b : a, isReversed ? a : b});
    }
}

} // namespace
} // namespace Foam


swm::shell Foam::faceShell(
    const polyMesh& mesh, const planeFrame& frame, const label facei)
{
    swm::shell whole;
    addFan(whole, mesh, frame, facei, false);
    return whole;
}


swm::shell Foam::cellShell(
    const polyMesh& mesh, const planeFrame& frame, const label celli)
{
    swm::shell whole;
    for (const label facei : mesh.cells()[celli])
    {
        addFan(whole, mesh, frame, facei, mesh.faceOwner()[facei] != celli);
    }
    return whole;
}

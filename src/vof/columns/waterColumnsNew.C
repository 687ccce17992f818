// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/momentColumns.H"
#include "vof/columns/vofColumns.H"

std::unique_ptr<Foam::waterColumns> Foam::waterColumns::New(
    const fvMesh& mesh, const entries& in)
{
    if (isShallow(mesh))
    {
        return std::make_unique<momentColumns>(mesh);
    }
    return std::make_unique<vofColumns>(mesh, in);
}

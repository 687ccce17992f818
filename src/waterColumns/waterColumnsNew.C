// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/momentColumns.H"
#include "waterColumns/vofColumns.H"

std::unique_ptr<Foam::waterColumns> Foam::waterColumns::New(
    const fvMesh& mesh, const entries& in)
{
    if (isShallow(mesh))
    {
        return std::make_unique<momentColumns>(mesh);
    }
    return std::make_unique<vofColumns>(mesh, in);
}

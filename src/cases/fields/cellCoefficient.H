// SPDX-License-Identifier: GPL-3.0-or-later
//
// An entry that is one number for all cells, or the name of a field of them.
// In SI units.

#ifndef swm_cellCoefficient_H
#define swm_cellCoefficient_H

#include "cases/fields/fieldFiles.H"

namespace Foam
{

//- A field that does not change; null if there is none. The mesh keeps it, for
//  whatever else names it, and to write it.
const volScalarField* sharedField(const fvMesh& mesh, const word& name);


class cellCoefficient
{
public:
    //- Without the entry: the fallback, or else the field of the entry's name
    cellCoefficient(
        const entries& in,
        const word& key,
        entries::bound range,
        const fvMesh& mesh,
        std::optional<scalar> fallback = std::nullopt);

    scalar operator[](const label celli) const
    {
        return field_ ? (*field_)[celli] : value_;
    }

    //- On all ranks
    scalar least() const
    {
        return field_ ? gMin(field_->primitiveField()) : value_;
    }
    scalar greatest() const
    {
        return field_ ? gMax(field_->primitiveField()) : value_;
    }

private:
    scalar value_ = 0;
    const volScalarField* field_ = nullptr;
};

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// The type of a field with a value in each cell.

#ifndef swm_compat_cellField_H
#define swm_compat_cellField_H

#include "volFields.H"

namespace Foam
{

template<class Type>
#ifdef OPENFOAM_ORG
using CellField = VolField<Type>;
#else
using CellField = GeometricField<Type, fvPatchField, volMesh>;
#endif

} // namespace Foam

#endif

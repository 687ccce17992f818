// SPDX-License-Identifier: GPL-3.0-or-later
//
// The types of a field with a value in each cell, with and without its patches.

#ifndef swm_compat_cellField_H
#define swm_compat_cellField_H

#include "volFields.H"

namespace Foam
{

#ifdef OPENFOAM_ORG
template<class Type>
using CellField = VolField<Type>;
#else
template<class Type>
using CellField = GeometricField<Type, fvPatchField, volMesh>;
#endif

template<class Type>
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
using CellValues = DimensionedField<Type, fvMesh>;
#else
using CellValues = DimensionedField<Type, volMesh>;
#endif

} // namespace Foam

#endif

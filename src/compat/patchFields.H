// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a patch field's class needs, on openfoam.org and on openfoam.com.

#ifndef swm_compat_patchFields_H
#define swm_compat_patchFields_H

#include "compat/cellField.H"
#include "fixedValueFvPatchFields.H"

// In brackets, or wmake would look for those of the other line too
#ifdef OPENFOAM_ORG
#include <fieldMapper.H>
#else
#include <fvPatchFieldMapper.H>
#endif

namespace Foam::compat
{

#ifdef OPENFOAM_ORG
using patchFieldMapper = fieldMapper;
#else
using patchFieldMapper = fvPatchFieldMapper;
#endif

//- A fixed value that gives a Derived class the clone functions of its line
template<class Type, class Derived>
class ClonedFixedValue : public fixedValueFvPatchField<Type>
{
public:
    using internalField = CellValues<Type>;

    using fixedValueFvPatchField<Type>::fixedValueFvPatchField;

    tmp<fvPatchField<Type>> clone(const internalField& field) const override
    {
        return tmp<fvPatchField<Type>>(
            new Derived(static_cast<const Derived&>(*this), field));
    }

#ifndef OPENFOAM_ORG
    tmp<fvPatchField<Type>> clone() const override
    {
        return clone(fvPatchField<Type>::internalField());
    }
#endif
};

} // namespace Foam::compat

#endif

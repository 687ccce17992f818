// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patch field that stands for each edgeCondition in the files of h and Um.
// It keeps the entries for the solver, and its value shows the state outside.

#include "shallowFlow/boundaries/edgeCondition.H"
#include "compat/patchFields.H"
#include "volFields.H"

#include <list>

namespace Foam
{

template<class Type>
class edgeConditionFvPatchField
    : public compat::ClonedFixedValue<Type, edgeConditionFvPatchField<Type>>,
      public edgeConditionHolder
{
    using base = compat::ClonedFixedValue<Type, edgeConditionFvPatchField>;
    using cellValues = DimensionedField<Type, volMesh>;

public:
    edgeConditionFvPatchField(
        const fvPatch& patch, const cellValues& field, const dictionary& dict) :
        base(patch, field),
        type_(entries(dict).read<word>("type", "")),
        entries_(dict)
    {
        entries_.remove("value");
        if (dict.found("value"))
        {
            Field<Type>::operator=(Field<Type>("value", dict, patch.size()));
        }
        else
        {
            Field<Type>::operator=(this->patchInternalField());
        }
    }

    edgeConditionFvPatchField(
        const edgeConditionFvPatchField& other,
        const fvPatch& patch,
        const cellValues& field,
        const compat::patchFieldMapper& mapper) :
        base(other, patch, field, mapper),
        type_(other.type_),
        entries_(other.entries_)
    {
    }

    edgeConditionFvPatchField(
        const edgeConditionFvPatchField& other, const cellValues& field) :
        base(other, field), type_(other.type_), entries_(other.entries_)
    {
    }

    const word& type() const override { return type_; }

    const dictionary& conditionEntries() const override { return entries_; }

    void write(Ostream& os) const override
    {
        base::write(os);

        dictionary others(entries_);
        others.remove("type");
        others.write(os, false);
    }

private:
    word type_;
    dictionary entries_;
};


namespace
{

//- Makes the patch field selectable under each of some names
template<class Type>
class registration
{
public:
    explicit registration(const wordList& names)
    {
        for (const word& name : names)
        {
            fromDictionary_.emplace_back(name);
            byMapping_.emplace_back(name);
        }
    }

private:
    using base = fvPatchField<Type>;
    using derived = edgeConditionFvPatchField<Type>;

    std::list<typename base::template adddictionaryConstructorToTable<derived>>
        fromDictionary_;
    std::list<typename base::template addpatchMapperConstructorToTable<derived>>
        byMapping_;
};

const registration<scalar> depthConditions(edgeCondition::typesOf("h"));
const registration<vector> velocityConditions(edgeCondition::typesOf("Um"));

} // namespace
} // namespace Foam

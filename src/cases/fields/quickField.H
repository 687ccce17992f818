// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field of cells that writes the same ASCII as OpenFOAM's own, many times as
// fast and on all threads. OpenFOAM can take longer over one time than a flood
// takes to run.

#ifndef swm_quickField_H
#define swm_quickField_H

#include "compat/cellField.H"
#include "OStringStream.H"

namespace Foam
{

//- Writes a line for each value, which has some components, as OpenFOAM does
void writeLines(
    std::ostream& os,
    const scalar* values,
    std::size_t nValues,
    int nComponents);


template<class Type>
class QuickField : public CellField<Type>
{
public:
    template<class... Arguments>
    explicit QuickField(Arguments&&... arguments) :
        CellField<Type>(std::forward<Arguments>(arguments)...)
    {
    }

    bool writeData(Ostream& os) const override
    {
        // OpenFOAM puts a list of up to this many on one line
        constexpr label shortList = 10;

        auto& values =
            const_cast<List<Type>&>(static_cast<const List<Type>&>(*this));
        auto* const stream = dynamic_cast<OSstream*>(&os);
        if (!stream || os.format() != IOstream::ASCII
            || values.size() <= shortList
            || std::equal(values.begin() + 1, values.end(), values.begin()))
        {
            return CellField<Type>::writeData(os);
        }

        // All else is left to OpenFOAM, whose lines differ in it
        OStringStream rest;
        rest.precision(os.precision());
        List<Type> held;
        held.transfer(values);
        values.setSize(1, held[0]);
        CellField<Type>::writeData(rest);
        values.transfer(held);

        const std::string text = rest.str();
        const std::size_t start =
            text.find("uniform", text.find("\ninternalField"));
        std::ostream& file = stream->stdStream();
        file << text.substr(0, start) << "nonuniform List<"
             << pTraits<Type>::typeName << "> \n"
             << values.size() << "\n(\n";
        writeLines(
            file,
            reinterpret_cast<const scalar*>(values.cdata()),
            values.size(),
            pTraits<Type>::nComponents);
        const std::size_t end = text.find(';', start);
        file << ")\n" << text.substr(end, text.size() - 1 - end);

        // The last character goes through the Ostream, so that it learns of a
        // full disk
        os << text.back();
        return os.good();
    }
};

} // namespace Foam

#endif

// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the transport scheme that system/fvSchemes names. To add one, derive it
// from swm::transportScheme, and define in your library
//
//     const schemeSelector::named<myScheme> addMyScheme("myScheme");

#ifndef swm_schemeSelector_H
#define swm_schemeSelector_H

#include "cases/entries/entries.H"
#include "core/schemes/transportScheme.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class schemeSelector
{
    template<class Scheme>
    class Of;

public:
    declareRunTimeSelectionTable(autoPtr, schemeSelector, name, (), ());

    template<class Scheme>
    using named = addnameConstructorToTable<Of<Scheme>>;

    static wordList names();

    //- For one of those names
    static autoPtr<schemeSelector> New(const word& name);

    virtual ~schemeSelector() = default;

    virtual std::unique_ptr<swm::transportScheme> make(
        const swm::edgeMesh& mesh,
        swm::flowState& flow,
        swm::ghostCells& ghosts,
        const swm::kernelSet& kernels) const = 0;
};


template<class Scheme>
class schemeSelector::Of : public schemeSelector
{
    std::unique_ptr<swm::transportScheme> make(
        const swm::edgeMesh& mesh,
        swm::flowState& flow,
        swm::ghostCells& ghosts,
        const swm::kernelSet& kernels) const override
    {
        return std::make_unique<Scheme>(mesh, flow, ghosts, kernels);
    }
};

} // namespace Foam

#endif

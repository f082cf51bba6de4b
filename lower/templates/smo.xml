<scheda/>
